package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.aop.TwinPostProcessor;
import dev.fpspring.boot.callback.Callbacks;
import dev.fpspring.boot.callback.EffectListeners;
import dev.fpspring.boot.callback.MainEffects;
import dev.fpspring.boot.callback.SchedulingReplacement;
import dev.fpspring.boot.callback.TransactionalEffectListeners;
import dev.fpspring.boot.check.BeanChecks;
import dev.fpspring.boot.check.SchedulingCheck;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Registers the beans for advice, callbacks and checks. Every application pays for them, and this costs less than {@code @Bean} methods. */
final class AnnotationBeans implements ImportBeanDefinitionRegistrar {

    private final Environment environment;
    private final ClassLoader loader;

    AnnotationBeans(Environment environment, ClassLoader loader) {
        this.environment = environment;
        this.loader = loader;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
        register(registry, MainEffects.class);
        // A condition would take "yes", or a misspelling, for false, and failed work would commit.
        BindResult<Boolean> enabled = Binder.get(environment).bind("fp.annotations.enabled", Boolean.class);
        if (enabled.isBound() && !enabled.get()) {
            return;
        }
        register(registry, TwinPostProcessor.class);
        register(registry, BeanChecks.class);
        register(registry, Callbacks.class);
        register(registry, SchedulingReplacement.class);
        register(registry, SchedulingCheck.class);
        register(registry, EffectListeners.class);
        if (ClassUtils.isPresent("org.springframework.transaction.event.TransactionalEventListener", loader)) {
            register(registry, TransactionalEffectListeners.class);
        }
    }

    private static void register(BeanDefinitionRegistry registry, Class<?> type) {
        RootBeanDefinition definition = new RootBeanDefinition(type);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        // Some are made before the post-processor that would choose their constructor.
        definition.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
        registry.registerBeanDefinition("fp" + type.getSimpleName(), definition);
    }
}
