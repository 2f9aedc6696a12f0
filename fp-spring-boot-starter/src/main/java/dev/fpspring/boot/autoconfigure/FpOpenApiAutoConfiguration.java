package dev.fpspring.boot.autoconfigure;

import dev.fpspring.codec.Codec;
import dev.fpspring.web.Problems;
import dev.fpspring.web.WrappedHandlers;
import dev.fpspring.web.openapi.ContextParameterHider;
import dev.fpspring.web.openapi.WrapperModelConverter;
import dev.fpspring.web.openapi.WrapperOperationCustomizer;
import java.util.Arrays;
import org.springdoc.core.configuration.SpringDocConfiguration;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;

/** Wrappers, contexts and declared failures in springdoc's description, for MVC and WebFlux. */
@AutoConfiguration(
        after = {FpWebMvcAutoConfiguration.class, FpWebFluxAutoConfiguration.class},
        afterName = "org.springdoc.core.configuration.SpringDocConfiguration")
@ConditionalOnClass(SpringDocConfiguration.class)
@ConditionalOnBean({SpringDocConfiguration.class, WrappedHandlers.class})
public final class FpOpenApiAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    WrapperModelConverter fpWrapperModelConverter(ConfigurableListableBeanFactory beans) {
        return new WrapperModelConverter(type -> {
            ResolvableType codec =
                    ResolvableType.forClassWithGenerics(Codec.class, ResolvableType.forClass(String.class), type);
            return Arrays.stream(beans.getBeanNamesForType(codec, true, false)).anyMatch(name -> binds(beans, name));
        });
    }

    @Bean
    @ConditionalOnMissingBean
    WrapperOperationCustomizer fpWrapperOperationCustomizer(Problems problems) {
        return new WrapperOperationCustomizer(problems);
    }

    @Bean
    @ConditionalOnMissingBean
    ContextParameterHider fpContextParameterHider(WrappedHandlers handlers) {
        return new ContextParameterHider(parameter -> handlers.contextOf(parameter) != null);
    }

    private static boolean binds(ConfigurableListableBeanFactory beans, String codec) {
        return beans.containsBeanDefinition(codec)
                && beans.getMergedBeanDefinition(codec) instanceof AbstractBeanDefinition definition
                && definition.isAutowireCandidate()
                && definition.isDefaultCandidate();
    }
}
