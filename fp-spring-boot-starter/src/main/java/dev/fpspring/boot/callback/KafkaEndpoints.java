package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import java.util.Objects;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.annotation.KafkaListenerAnnotationBeanPostProcessor;
import org.springframework.kafka.annotation.KafkaListenerConfigurer;
import org.springframework.kafka.config.KafkaListenerConfigUtils;
import org.springframework.kafka.config.KafkaListenerContainerFactory;
import org.springframework.kafka.config.KafkaListenerEndpoint;
import org.springframework.kafka.config.KafkaListenerEndpointRegistrar;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.config.MethodKafkaListenerEndpoint;

/** Shows {@link MessageListeners} each endpoint of {@code @KafkaListener} on its way to the registry. */
@Internal
public final class KafkaEndpoints implements KafkaListenerConfigurer {
    private final MessageListeners listeners;

    KafkaEndpoints(MessageListeners listeners) {
        this.listeners = listeners;
    }

    @Override
    public void configureKafkaListeners(KafkaListenerEndpointRegistrar registrar) {
        KafkaListenerEndpointRegistry registry = Objects.requireNonNullElseGet(
                registrar.getEndpointRegistry(),
                () -> listeners.registryOf(
                        KafkaListenerAnnotationBeanPostProcessor.class,
                        KafkaListenerConfigUtils.KAFKA_LISTENER_ENDPOINT_REGISTRY_BEAN_NAME,
                        KafkaListenerEndpointRegistry.class));
        KafkaListenerEndpointRegistry adapting = new KafkaListenerEndpointRegistry() {
            @Override
            public void registerListenerContainer(
                    KafkaListenerEndpoint endpoint, KafkaListenerContainerFactory<?> factory, boolean start) {
                if (endpoint instanceof MethodKafkaListenerEndpoint<?, ?>) {
                    listeners.adapt(endpoint);
                }
                registry.registerListenerContainer(endpoint, factory, start);
            }
        };
        registrar.setEndpointRegistry(adapting);
        listeners.expect(KafkaListener.class, () -> adapting.equals(registrar.getEndpointRegistry()));
    }
}
