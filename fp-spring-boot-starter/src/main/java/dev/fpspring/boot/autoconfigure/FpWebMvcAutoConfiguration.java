package dev.fpspring.boot.autoconfigure;

import dev.fpspring.effect.EffectRunner;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.FirstRequest;
import dev.fpspring.web.handler.HandlerContexts;
import dev.fpspring.web.handler.PipelineExtension;
import dev.fpspring.web.handler.WrappedHandlers;
import dev.fpspring.web.servlet.AbortedStreams;
import dev.fpspring.web.servlet.EffectMvcPostProcessor;
import dev.fpspring.web.servlet.EffectRoutes;
import dev.fpspring.web.servlet.FirstRequestDetector;
import dev.fpspring.web.servlet.HandlerCheck;
import dev.fpspring.web.servlet.ProblemDetailsAdvice;
import dev.fpspring.web.servlet.ProblemExceptionResolver;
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
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Wrappers, contexts and problems in Spring MVC. */
@AutoConfiguration(
        after = FpEffectAutoConfiguration.class,
        beforeName = "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@Import(WebConfiguration.class)
public final class FpWebMvcAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    static EffectMvcPostProcessor fpMvcPostProcessor(BeanFactory beans) {
        return new EffectMvcPostProcessor(beans);
    }

    @Bean
    @ConditionalOnMissingBean
    FirstRequestDetector fpFirstRequestDetector(ObjectProvider<PipelineExtension> extensions) {
        return new FirstRequestDetector(new FirstRequest(extensions));
    }

    @Bean
    @ConditionalOnMissingBean
    AbortedStreams fpAbortedStreams() {
        return new AbortedStreams();
    }

    @Bean
    @ConditionalOnMissingBean
    ProblemExceptionResolver fpProblemExceptionResolver(
            Problems problems, WrappedHandlers handlers, BeanFactory beans) {
        return new ProblemExceptionResolver(
                problems,
                handlers,
                () -> beans.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class));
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
    @ConditionalOnBooleanProperty("spring.mvc.problemdetails.enabled")
    @ConditionalOnMissingBean({ResponseEntityExceptionHandler.class, WebMvcConfigurationSupport.class})
    ProblemDetailsAdvice fpProblemDetailsAdvice(ProblemExceptionResolver problems) {
        return new ProblemDetailsAdvice(problems);
    }
}
