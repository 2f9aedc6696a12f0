package dev.fpspring.boot.autoconfigure;

import dev.fpspring.boot.actuate.EndpointOperations;
import dev.fpspring.boot.aop.AuthorizedObjects;
import dev.fpspring.boot.aop.TwinPostProcessor;
import dev.fpspring.boot.aop.TwinProxies;
import dev.fpspring.boot.callback.Callbacks;
import dev.fpspring.boot.callback.EffectListeners;
import dev.fpspring.boot.callback.JmsEndpoints;
import dev.fpspring.boot.callback.KafkaEndpoints;
import dev.fpspring.boot.callback.MainEffects;
import dev.fpspring.boot.callback.MessageListeners;
import dev.fpspring.boot.callback.RabbitEndpoints;
import dev.fpspring.boot.callback.SchedulingReplacement;
import dev.fpspring.boot.callback.TransactionalEffectListeners;
import dev.fpspring.boot.check.BeanChecks;
import dev.fpspring.boot.check.SchedulingCheck;
import dev.fpspring.boot.data.QueryMethodCheck;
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
        register(registry, TwinProxies.class);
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
        if (has("org.springframework.transaction.event.TransactionalEventListener")) {
            register(registry, TransactionalEffectListeners.class);
        }
        if (has("org.springframework.security.authorization.method.AuthorizationAdvisorProxyFactory")) {
            register(registry, AuthorizedObjects.class);
        }
        if (has("org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport")) {
            register(registry, QueryMethodCheck.class);
        }
        if (has("org.springframework.boot.actuate.endpoint.invoke.OperationInvokerAdvisor")) {
            register(registry, EndpointOperations.class);
        }
        if (has("org.springframework.messaging.Message")) {
            registerMessageListeners(registry);
        }
    }

    private void registerMessageListeners(BeanDefinitionRegistry registry) {
        register(registry, MessageListeners.class);
        if (has("org.springframework.kafka.annotation.KafkaListener")) {
            register(registry, KafkaEndpoints.class);
        }
        if (has("org.springframework.jms.annotation.JmsListener") && has("jakarta.jms.Message")) {
            register(registry, JmsEndpoints.class);
        }
        if (has("org.springframework.amqp.rabbit.annotation.RabbitListener")) {
            register(registry, RabbitEndpoints.class);
        }
    }

    private boolean has(String className) {
        return ClassUtils.isPresent(className, loader);
    }

    private static void register(BeanDefinitionRegistry registry, Class<?> type) {
        RootBeanDefinition definition = new RootBeanDefinition(type);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        // Some are made before the post-processor that would choose their constructor.
        definition.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
        registry.registerBeanDefinition("fp" + type.getSimpleName(), definition);
    }
}
