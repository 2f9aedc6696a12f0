package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import java.util.Objects;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.annotation.JmsListenerAnnotationBeanPostProcessor;
import org.springframework.jms.annotation.JmsListenerConfigurer;
import org.springframework.jms.config.JmsListenerConfigUtils;
import org.springframework.jms.config.JmsListenerContainerFactory;
import org.springframework.jms.config.JmsListenerEndpoint;
import org.springframework.jms.config.JmsListenerEndpointRegistrar;
import org.springframework.jms.config.JmsListenerEndpointRegistry;
import org.springframework.jms.config.MethodJmsListenerEndpoint;

/** Shows {@link MessageListeners} each endpoint of {@code @JmsListener} on its way to the registry. */
@Internal
public final class JmsEndpoints implements JmsListenerConfigurer {
    private final MessageListeners listeners;

    JmsEndpoints(MessageListeners listeners) {
        this.listeners = listeners;
    }

    @Override
    public void configureJmsListeners(JmsListenerEndpointRegistrar registrar) {
        JmsListenerEndpointRegistry registry = Objects.requireNonNullElseGet(
                registrar.getEndpointRegistry(),
                () -> listeners.registryOf(
                        JmsListenerAnnotationBeanPostProcessor.class,
                        JmsListenerConfigUtils.JMS_LISTENER_ENDPOINT_REGISTRY_BEAN_NAME,
                        JmsListenerEndpointRegistry.class));
        JmsListenerEndpointRegistry adapting = new JmsListenerEndpointRegistry() {
            @Override
            public void registerListenerContainer(
                    JmsListenerEndpoint endpoint, JmsListenerContainerFactory<?> factory, boolean start) {
                if (endpoint instanceof MethodJmsListenerEndpoint) {
                    listeners.adapt(endpoint);
                }
                registry.registerListenerContainer(endpoint, factory, start);
            }
        };
        registrar.setEndpointRegistry(adapting);
        listeners.expect(JmsListener.class, () -> adapting.equals(registrar.getEndpointRegistry()));
    }
}
