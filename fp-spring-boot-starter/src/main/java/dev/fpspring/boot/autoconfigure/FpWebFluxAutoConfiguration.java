package dev.fpspring.boot.autoconfigure;

import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.Telemetry;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.HandlerContexts;
import dev.fpspring.web.handler.OpenStreams;
import dev.fpspring.web.handler.WrappedHandlers;
import dev.fpspring.web.reactive.AbortedStreams;
import dev.fpspring.web.reactive.ContextArgumentResolver;
import dev.fpspring.web.reactive.EffectRoutes;
import dev.fpspring.web.reactive.HandlerCheck;
import dev.fpspring.web.reactive.ProblemDetailsAdvice;
import dev.fpspring.web.reactive.ProblemExceptionHandler;
import dev.fpspring.web.reactive.TelemetryHandlerAdapter;
import dev.fpspring.web.reactive.WrapperResultHandler;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.config.WebFluxConfigurationSupport;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;

/** Wrappers, contexts and problems in WebFlux. */
@AutoConfiguration(
        after = FpEffectAutoConfiguration.class,
        beforeName = "org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(DispatcherHandler.class)
@Import(WebConfiguration.class)
public final class FpWebFluxAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    WrapperResultHandler fpWrapperResultHandler(
            WrappedHandlers handlers,
            EffectRunner runner,
            OpenStreams streams,
            ObjectProvider<HandlerResultHandler> all) {
        return new WrapperResultHandler(handlers, runner, streams, all);
    }

    @Bean
    @ConditionalOnMissingBean
    AbortedStreams fpAbortedStreams() {
        return new AbortedStreams();
    }

    @Bean
    @ConditionalOnMissingBean
    ContextArgumentResolver fpContextArgumentResolver(BeanFactory beans) {
        return new ContextArgumentResolver(SingletonSupplier.of(() -> beans.getBean(WrappedHandlers.class)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "fpContextArgumentConfigurer")
    WebFluxConfigurer fpContextArgumentConfigurer(ContextArgumentResolver resolver) {
        return new WebFluxConfigurer() {
            @Override
            public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
                resolvers.addCustomResolver(resolver);
            }
        };
    }

    @Bean
    @ConditionalOnMissingBean
    TelemetryHandlerAdapter fpTelemetryHandlerAdapter(
            WrappedHandlers handlers, Telemetry telemetry, ObjectProvider<HandlerAdapter> all) {
        return new TelemetryHandlerAdapter(handlers, telemetry, all);
    }

    @Bean
    @ConditionalOnMissingBean
    ProblemExceptionHandler fpProblemExceptionHandler(Problems problems, WrappedHandlers handlers, BeanFactory beans) {
        return new ProblemExceptionHandler(
                problems, handlers, () -> beans.getBean("responseEntityResultHandler", HandlerResultHandler.class));
    }

    @Bean
    @ConditionalOnMissingBean
    HandlerCheck fpHandlerCheck(WrappedHandlers handlers, ApplicationContext application) {
        return new HandlerCheck(handlers, application);
    }

    @Bean
    @ConditionalOnMissingBean
    EffectRoutes fpEffectRoutes(HandlerContexts contexts, EffectRunner runner) {
        return new EffectRoutes(contexts, runner);
    }

    /** On the conditions on which Boot would add its own. */
    @Bean
    @ConditionalOnBooleanProperty("spring.webflux.problemdetails.enabled")
    @ConditionalOnMissingBean({ResponseEntityExceptionHandler.class, WebFluxConfigurationSupport.class})
    ProblemDetailsAdvice fpProblemDetailsAdvice(ProblemExceptionHandler problems) {
        return new ProblemDetailsAdvice(problems);
    }
}
