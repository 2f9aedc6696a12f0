package dev.fpspring.boot.check;

import dev.fpspring.twin.WrappedMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Set;
import org.springframework.core.annotation.MergedAnnotations;

/** Stops the startup for a callback whose return value Spring ignores, or would send as a reply without opening it. */
final class DroppedReturns {

    private static final Set<String> LIFECYCLE =
            Set.of("jakarta.annotation.PostConstruct", "jakarta.annotation.PreDestroy");
    private static final Set<String> MESSAGE_LISTENERS = Set.of(
            "org.springframework.amqp.rabbit.annotation.RabbitHandler",
            "org.springframework.amqp.rabbit.annotation.RabbitListener",
            "org.springframework.jms.annotation.JmsListener",
            "org.springframework.kafka.annotation.KafkaHandler",
            "org.springframework.kafka.annotation.KafkaListener",
            "org.springframework.messaging.handler.annotation.MessageMapping",
            "org.springframework.pulsar.annotation.PulsarListener");
    private static final String SEND_TO = "org.springframework.messaging.handler.annotation.SendTo";
    private static final String SEND_TO_USER = "org.springframework.messaging.simp.annotation.SendToUser";

    private DroppedReturns() {}

    /** It sees every bean, so it reads a method's generics only after it has found such an annotation. */
    static void refuse(Method method, Class<?> owner) {
        for (Annotation annotation : method.getDeclaredAnnotations()) {
            refuse(method, owner, annotation.annotationType());
            for (Annotation composed : annotation.annotationType().getDeclaredAnnotations()) {
                refuse(method, owner, composed.annotationType());
            }
        }
    }

    private static void refuse(Method method, Class<?> owner, Class<?> annotation) {
        boolean lifecycle = LIFECYCLE.contains(annotation.getName());
        if (!lifecycle && !MESSAGE_LISTENERS.contains(annotation.getName())) {
            return;
        }
        WrappedMethod wrapped = WrappedMethod.of(method, owner);
        if (wrapped == null || wrapped.isUndeclared()) {
            return;
        }
        String name = "@" + annotation.getSimpleName();
        if (!wrapped.type().contextTypes().isEmpty()) {
            throw wrapped.refusal(
                    name + " would never run it",
                    "Inject EffectRunner, and call runner.run(...).getOrThrow() in the method.");
        }
        if (lifecycle || !(replies(method) || replies(owner))) {
            throw wrapped.refusal(
                    name + " would ignore its failure",
                    lifecycle
                            ? "Return void, and call getOrThrow() in the method."
                            : "Call getOrThrow() in the method. If the failure is meant as the reply, add @SendTo.");
        }
    }

    private static boolean replies(AnnotatedElement element) {
        MergedAnnotations annotations =
                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
        return annotations.isPresent(SEND_TO) || annotations.isPresent(SEND_TO_USER);
    }
}
