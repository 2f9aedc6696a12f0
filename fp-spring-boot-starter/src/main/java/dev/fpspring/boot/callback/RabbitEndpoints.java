package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import java.util.Objects;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.annotation.RabbitListenerAnnotationBeanPostProcessor;
import org.springframework.amqp.rabbit.annotation.RabbitListenerConfigurer;
import org.springframework.amqp.rabbit.config.RabbitListenerConfigUtils;
import org.springframework.amqp.rabbit.listener.MethodRabbitListenerEndpoint;
import org.springframework.amqp.rabbit.listener.RabbitListenerContainerFactory;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpoint;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistrar;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistry;

/** Shows {@link MessageListeners} each endpoint of {@code @RabbitListener} on its way to the registry. */
@Internal
public final class RabbitEndpoints implements RabbitListenerConfigurer {
    private final MessageListeners listeners;

    RabbitEndpoints(MessageListeners listeners) {
        this.listeners = listeners;
    }

    @Override
    public void configureRabbitListeners(RabbitListenerEndpointRegistrar registrar) {
        RabbitListenerEndpointRegistry registry = Objects.requireNonNullElseGet(
                registrar.getEndpointRegistry(),
                () -> listeners.registryOf(
                        RabbitListenerAnnotationBeanPostProcessor.class,
                        RabbitListenerConfigUtils.RABBIT_LISTENER_ENDPOINT_REGISTRY_BEAN_NAME,
                        RabbitListenerEndpointRegistry.class));
        RabbitListenerEndpointRegistry adapting = new RabbitListenerEndpointRegistry() {
            @Override
            public void registerListenerContainer(
                    RabbitListenerEndpoint endpoint, RabbitListenerContainerFactory<?> factory, boolean start) {
                if (endpoint instanceof MethodRabbitListenerEndpoint) {
                    listeners.adapt(endpoint);
                }
                registry.registerListenerContainer(endpoint, factory, start);
            }
        };
        registrar.setEndpointRegistry(adapting);
        listeners.expect(RabbitListener.class, () -> adapting.equals(registrar.getEndpointRegistry()));
    }
}
