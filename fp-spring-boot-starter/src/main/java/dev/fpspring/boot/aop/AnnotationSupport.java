package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.effect.EffectRunner;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.context.event.EventListenerFactory;
import org.springframework.util.function.SingletonSupplier;

/** The beans behind the annotations, for the auto-configuration to import. */
@ConditionalOnBooleanProperty(name = "fp.annotations.enabled", matchIfMissing = true)
@Internal
public final class AnnotationSupport {

    AnnotationSupport() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TwinPostProcessor fpTwinPostProcessor(ObjectProvider<AdviceAdapter> adapters) {
        return new TwinPostProcessor(
                SingletonSupplier.of(() -> adapters.orderedStream().toList())::obtain);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Callbacks fpCallbacks(ObjectProvider<ContextResolver> contexts, ObjectProvider<EffectRunner> runner) {
        return new Callbacks(contexts, runner);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static SchedulingReplacement fpSchedulingReplacement() {
        return new SchedulingReplacement();
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static EventListenerFactory fpEffectListeners(ObjectProvider<Callbacks> callbacks) {
        return new EffectListeners(callbacks);
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnClass(name = "org.springframework.transaction.event.TransactionalEventListener")
    static EventListenerFactory fpTransactionalEffectListeners(ObjectProvider<Callbacks> callbacks) {
        return new TransactionalEffectListeners(callbacks);
    }
}
