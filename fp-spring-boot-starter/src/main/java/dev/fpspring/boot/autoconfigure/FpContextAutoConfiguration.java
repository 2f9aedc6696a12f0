package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.context.EffectContextRegistrar;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Contexts from the application's beans. */
@AutoConfiguration
@Import(EffectContextRegistrar.class)
public final class FpContextAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ContextResolver fpContextResolver(ConfigurableListableBeanFactory beans) {
        return new ContextResolver(beans);
    }
}
