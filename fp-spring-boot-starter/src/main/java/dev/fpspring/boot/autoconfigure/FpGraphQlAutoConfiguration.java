package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.aop.LeftException;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.twin.Opener;
import dev.fpspring.web.graphql.DomainErrors;
import dev.fpspring.web.graphql.ForeignConfigurerCheck;
import dev.fpspring.web.graphql.WrapperControllerConfigurer;
import java.util.List;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.graphql.autoconfigure.ConditionalOnGraphQlSchema;
import org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.data.method.HandlerMethodArgumentResolver;
import org.springframework.graphql.data.method.annotation.support.AnnotatedControllerConfigurer;
import org.springframework.util.function.SingletonSupplier;

/** Wrappers and domain failures in Spring for GraphQL. */
@AutoConfiguration(after = FpEffectAutoConfiguration.class, before = GraphQlAutoConfiguration.class)
@ConditionalOnClass({GraphQlAutoConfiguration.class, AnnotatedControllerConfigurer.class})
@ConditionalOnGraphQlSchema
public final class FpGraphQlAutoConfiguration {

    /** Set up as Boot's own, which backs off for it. */
    @Bean
    @ConditionalOnMissingBean
    AnnotatedControllerConfigurer annotatedControllerConfigurer(
            ContextResolver contexts,
            ObjectProvider<EffectRunner> runner,
            @Qualifier(TaskExecutionAutoConfiguration.APPLICATION_TASK_EXECUTOR_BEAN_NAME)
                    ObjectProvider<Executor> executor,
            ObjectProvider<HandlerMethodArgumentResolver> argumentResolvers) {
        AnnotatedControllerConfigurer configurer = new WrapperControllerConfigurer(
                method -> new Opener.Caller(
                        context -> contexts.resolve(context, "the GraphQL mapping " + method),
                        left -> LeftException::new,
                        wrapper -> new IllegalStateException(
                                method + " gave null instead of " + wrapper + ". For no value, wrap the null.")),
                SingletonSupplier.of(runner::getObject)::obtain);
        configurer.configureBinder(
                options -> options.conversionService(ApplicationConversionService.getSharedInstance()));
        executor.ifAvailable(configurer::setExecutor);
        argumentResolvers.orderedStream().forEach(configurer::addCustomArgumentResolver);
        return configurer;
    }

    /** A customizer adds them after the resolvers that are beans. */
    @Bean
    GraphQlSourceBuilderCustomizer fpDomainErrors() {
        DomainErrors errors = new DomainErrors();
        return source -> source.exceptionResolvers(List.of(errors)).subscriptionExceptionResolvers(List.of(errors));
    }

    @Bean
    ForeignConfigurerCheck fpGraphQlConfigurerCheck(ListableBeanFactory beans) {
        return new ForeignConfigurerCheck(beans);
    }
}
