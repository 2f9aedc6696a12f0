package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.web.Problems;
import dev.fpspring.web.handler.HandlerContexts;
import dev.fpspring.web.handler.OpenStreams;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** The beans that MVC and WebFlux share. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(FpWebProperties.class)
final class WebConfiguration {

    @Bean
    @ConditionalOnMissingBean
    HandlerContexts fpHandlerContexts(ContextResolver contexts) {
        return new HandlerContexts() {
            @Override
            public Supplier<?> resolve(ResolvableType type, String place) {
                return contexts.resolve(type, place);
            }

            @Override
            public boolean isContext(Class<?> type) {
                return type.isAnnotationPresent(EffectContext.class);
            }
        };
    }

    @Bean
    @ConditionalOnMissingBean
    WrappedHandlers fpWrappedHandlers(HandlerContexts contexts, ConfigurableListableBeanFactory beans) {
        return new WrappedHandlers(contexts, beans);
    }

    @Bean
    @ConditionalOnMissingBean
    OpenStreams fpOpenStreams(FpWebProperties properties) {
        return new OpenStreams(properties.maxOpenStreams());
    }

    /** Not lazy, so that a wrong property stops the startup and not the first failed request. */
    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    Problems fpProblems(FpWebProperties properties, ApplicationContext application, ObjectProvider<JsonMapper> mapper) {
        Problems.Builder builder = Problems.builder().messageSource(application);
        mapper.ifUnique(builder::mapper);
        try {
            builder.maxViolations(properties.maxViolations());
        } catch (IllegalArgumentException wrong) {
            throw new InvalidConfigurationPropertyValueException(
                    "fp.web.max-violations", properties.maxViolations(), wrong.getMessage());
        }
        properties.statuses().forEach((name, status) -> {
            try {
                builder.status(exceptionClass(name, application.getClassLoader()), status);
            } catch (IllegalArgumentException wrong) {
                throw new InvalidConfigurationPropertyValueException(
                        "fp.web.statuses." + name, status, wrong.getMessage());
            }
        });
        return builder.build();
    }

    private static Class<? extends Throwable> exceptionClass(String name, @Nullable ClassLoader loader) {
        try {
            return ClassUtils.forName(name, loader).asSubclass(Throwable.class);
        } catch (ClassNotFoundException | ClassCastException wrong) {
            throw new IllegalArgumentException(
                    "There is no exception class named " + name
                            + ". Give its full name, with a dot before the name of a nested class.",
                    wrong);
        }
    }
}
