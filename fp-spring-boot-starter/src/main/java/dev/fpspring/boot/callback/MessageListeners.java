package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.Units;
import dev.fpspring.twin.WrappedMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.annotation.SendTo;
import org.springframework.messaging.handler.annotation.support.MessageHandlerMethodFactory;
import org.springframework.messaging.handler.invocation.InvocableHandlerMethod;
import org.springframework.util.ClassUtils;

/**
 * What Kafka, JMS and RabbitMQ share. Each calls a listener method through an {@link InvocableHandlerMethod}, on the
 * container's thread and before it acknowledges. A wrapper is opened inside that call, so all else is the twin's path.
 */
@Internal
public final class MessageListeners implements SmartLifecycle {
    /** No endpoint and no annotation processor shows these, and a factory of our own would lose the application's settings. */
    private static final String METHOD_FACTORY_FIELD = "messageHandlerMethodFactory";

    private static final String REGISTRY_FIELD = "endpointRegistry";

    private final Callbacks callbacks;
    private final ListableBeanFactory beans;
    private final Map<Class<? extends Annotation>, BooleanSupplier> adapted = new ConcurrentHashMap<>();
    private volatile boolean running;

    MessageListeners(Callbacks callbacks, ListableBeanFactory beans) {
        this.callbacks = callbacks;
        this.beans = beans;
    }

    /** Makes an endpoint for annotated methods open their wrappers. */
    void adapt(Object endpoint) {
        DirectFieldAccessor fields = new DirectFieldAccessor(endpoint);
        if (fields.getPropertyValue(METHOD_FACTORY_FIELD) instanceof MessageHandlerMethodFactory original) {
            MessageHandlerMethodFactory opening =
                    (bean, method) -> opening(original.createInvocableHandlerMethod(bean, method));
            fields.setPropertyValue(METHOD_FACTORY_FIELD, opening);
        }
    }

    /** The registry that the annotation processor is about to use, as the registrar has none yet. */
    <R> R registryOf(Class<?> processorType, String defaultName, Class<R> registryType) {
        return beans.getBeansOfType(processorType, false, false).values().stream()
                .map(processor -> new DirectFieldAccessor(processor).getPropertyValue(REGISTRY_FIELD))
                .filter(registryType::isInstance)
                .map(registryType::cast)
                .findFirst()
                .orElseGet(() -> beans.getBean(defaultName, registryType));
    }

    /** Before any container starts, {@code stillAdapted} must hold if a listener with this annotation returns a wrapper. */
    void expect(Class<? extends Annotation> annotation, BooleanSupplier stillAdapted) {
        adapted.put(annotation, stillAdapted);
    }

    private InvocableHandlerMethod opening(InvocableHandlerMethod plain) {
        WrappedMethod method = WrappedMethod.of(plain.getMethod(), AopProxyUtils.ultimateTargetClass(plain.getBean()));
        if (method == null || isItselfTheReply(method, plain)) {
            return plain;
        }
        if (Carriers.KNOWN.isLaterValue(method.plainClass()) && method.isDeclared()) {
            throw method.refusal(
                    "the message would be acknowledged before its future has ended",
                    "Wait for it with Effect.fromFuture.");
        }
        CallbackOpener opener = callbacks.opener(method, "the listener");
        return new InvocableHandlerMethod(plain) {
            @Override
            public @Nullable Object invoke(Message<?> message, @Nullable Object... arguments) throws Exception {
                return Units.orNull(opener.open(plain.invoke(message, arguments)));
            }
        };
    }

    private static boolean isItselfTheReply(WrappedMethod method, InvocableHandlerMethod plain) {
        return method.type().contextTypes().isEmpty()
                && (AnnotatedElementUtils.hasAnnotation(method.method(), SendTo.class)
                        || AnnotatedElementUtils.hasAnnotation(
                                AopProxyUtils.ultimateTargetClass(plain.getBean()), SendTo.class));
    }

    @Override
    public void start() {
        adapted.forEach((annotation, stillAdapted) -> {
            if (!stillAdapted.getAsBoolean()) {
                Stream.of(beans.getBeanNamesForType(Object.class))
                        .map(name -> beans.getType(name, false))
                        .filter(Objects::nonNull)
                        .forEach(type -> refuseListenersOf(ClassUtils.getUserClass(type), annotation));
            }
        });
        running = true;
    }

    private static void refuseListenersOf(Class<?> type, Class<? extends Annotation> annotation) {
        for (Method candidate : WrappedMethod.candidatesIn(type)) {
            boolean listens = AnnotatedElementUtils.hasAnnotation(candidate, annotation)
                    || AnnotatedElementUtils.hasAnnotation(type, annotation);
            WrappedMethod method = listens ? WrappedMethod.of(candidate, type) : null;
            if (method != null && method.isDeclared()) {
                throw method.refusal(
                        "a configurer has replaced the endpoint registry of @" + annotation.getSimpleName()
                                + " after ours, so nothing would open it",
                        "Declare that configurer in the application's own configuration.");
            }
        }
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Integer.MIN_VALUE;
    }
}
