package dev.fpspring.boot.autoconfigure;

import dev.fpspring.web.Problems;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.handler.WrappedHandlers;
import dev.fpspring.web.openapi.CodecBodies;
import dev.fpspring.web.openapi.ContextParameterHider;
import dev.fpspring.web.openapi.WrapperModelConverter;
import dev.fpspring.web.openapi.WrapperOperationCustomizer;
import org.springdoc.core.configuration.SpringDocConfiguration;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Wrappers, contexts and declared failures in springdoc's description, for MVC and WebFlux. */
@AutoConfiguration(
        after = {FpWebMvcAutoConfiguration.class, FpWebFluxAutoConfiguration.class},
        afterName = "org.springdoc.core.configuration.SpringDocConfiguration")
@ConditionalOnClass(SpringDocConfiguration.class)
@ConditionalOnBean({SpringDocConfiguration.class, WrappedHandlers.class})
public final class FpOpenApiAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    WrapperModelConverter fpWrapperModelConverter(ObjectProvider<CodecBinding> binding) {
        return new WrapperModelConverter(binding::getIfAvailable);
    }

    @Bean
    @ConditionalOnMissingBean
    CodecBodies fpCodecBodies(ObjectProvider<CodecBinding> binding) {
        return new CodecBodies(binding::getIfAvailable);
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
}
