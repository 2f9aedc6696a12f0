package dev.fpspring.boot.autoconfigure;

import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.reactive.CodecWebFilter;
import dev.fpspring.web.binding.reactive.CodecWebFluxPostProcessor;
import dev.fpspring.web.binding.servlet.CodecMvcPostProcessor;
import dev.fpspring.web.handler.FirstRequest;
import dev.fpspring.web.handler.PipelineExtension;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.servlet.DispatcherServlet;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.JsonNode;

/** Request bodies and parameters bound by codec beans, in Spring MVC and WebFlux. */
@AutoConfiguration
@ConditionalOnWebApplication
@ConditionalOnClass(JsonNode.class)
@EnableConfigurationProperties(FpBindingProperties.class)
public final class FpBindingAutoConfiguration {

    /** Never lazy, so that codec beans in conflict stop the startup and not a request. */
    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    CodecBinding fpCodecBinding(ConfigurableListableBeanFactory beans, FpBindingProperties limits) {
        return new CodecBinding(
                beans,
                (int) limits.maxBodySize().toBytes(),
                StreamReadConstraints.builder()
                        .maxNestingDepth(limits.maxDepth())
                        .maxNumberLength(limits.maxNumberLength())
                        .maxStringLength((int) limits.maxBodySize().toBytes())
                        .build());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(DispatcherServlet.class)
    static final class Servlet {

        @Bean
        @ConditionalOnMissingBean
        static CodecMvcPostProcessor fpCodecMvcPostProcessor(ObjectProvider<CodecBinding> binding) {
            return new CodecMvcPostProcessor(binding::getObject);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    @ConditionalOnClass(DispatcherHandler.class)
    static final class Reactive {

        @Bean
        @ConditionalOnMissingBean
        static CodecWebFluxPostProcessor fpCodecWebFluxPostProcessor(ObjectProvider<CodecBinding> binding) {
            return new CodecWebFluxPostProcessor(binding::getObject);
        }

        @Bean
        @ConditionalOnMissingBean
        CodecWebFilter fpCodecWebFilter(CodecBinding binding, ObjectProvider<PipelineExtension> extensions) {
            return new CodecWebFilter(binding, new FirstRequest(extensions));
        }
    }
}
