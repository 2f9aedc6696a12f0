package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** Runs {@link MainEffect} beans, for the auto-configuration to import. */
@Internal
public final class MainEffectSupport {

    MainEffectSupport() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static MainEffects fpMainEffects(ConfigurableApplicationContext application) {
        return new MainEffects(application);
    }
}
