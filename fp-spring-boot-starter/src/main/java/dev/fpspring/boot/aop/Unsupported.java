package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.aopalliance.aop.Advice;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.interceptor.AsyncExecutionInterceptor;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.util.ClassUtils;
import org.springframework.validation.beanvalidation.MethodValidationInterceptor;

/** Stops the startup for what cannot work on a method that returns a wrapper, and would otherwise fail late or silently. */
final class Unsupported {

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

    private Unsupported() {}

    /** Callbacks whose return value Spring ignores, or would send as a reply without running it. */
    static void refuseDropped(List<Method> methods) {
        for (Method method : methods) {
            for (Annotation annotation : method.getDeclaredAnnotations()) {
                Class<?> type = annotation.annotationType();
                boolean effect = method.getReturnType() == Effect.class;
                if (LIFECYCLE.contains(type.getName()) || (effect && MESSAGE_LISTENERS.contains(type.getName()))) {
                    throw refusal(
                            method,
                            "@" + type.getSimpleName() + (effect ? " would never run it" : " would ignore its failure"),
                            effect
                                    ? "Inject EffectRunner, and call runner.run(...).getOrThrow() in the method."
                                    : "Return void, and call getOrThrow() in the method.");
                }
            }
        }
    }

    static void refuseOpaque(List<Method> methods, String beanName) {
        if (!methods.isEmpty()) {
            throw unreachable(methods.get(0), beanName, "opaque");
        }
    }

    static void refuseAdvice(Advised proxy, List<Method> methods, String beanName) {
        for (Advisor advisor : proxy.getAdvisors()) {
            Advice advice = advisor.getAdvice();
            boolean async = advice instanceof AsyncExecutionInterceptor;
            boolean frozen = proxy.isFrozen() && !(advice instanceof ExposeInvocationInterceptor);
            for (Method method : methods) {
                if (async && applies(advisor, method, proxy)) {
                    throw refusal(
                            method,
                            "@Async works only with void and Future",
                            "Remove @Async and start the effect with EffectRunner.runAsync, or call"
                                    + " runner.run(...).getOrThrow() in an @Async method that returns void.");
                }
                if (frozen && applies(advisor, method, proxy)) {
                    throw unreachable(method, beanName, "frozen");
                }
                if (advice instanceof MethodValidationInterceptor && ReturnConstraints.needDeclaredType(method)) {
                    throw refusal(
                            method,
                            "Bean Validation cannot apply its constraint to the value inside",
                            "Only @NotNull and @Valid on the method itself work. Move the constraint into the"
                                    + " value's type and put @Valid on the method, or check it with filter(...).");
                }
            }
        }
    }

    private static boolean applies(Advisor advisor, Method method, Advised proxy) {
        Class<?> owner = Objects.requireNonNullElse(proxy.getTargetClass(), method.getDeclaringClass());
        return !(advisor instanceof PointcutAdvisor selective)
                || (selective.getPointcut().getClassFilter().matches(owner)
                        && selective.getPointcut().getMethodMatcher().matches(method, owner));
    }

    private static IllegalStateException unreachable(Method method, String beanName, String kind) {
        return refusal(
                method,
                "the proxy of the bean '" + beanName + "' is " + kind + ", so its advice would not see a failure",
                "Do not make that proxy " + kind + ", or let the method return a plain value.");
    }

    static IllegalStateException refusal(Method method, String reason, String remedy) {
        return new IllegalStateException(ClassUtils.getQualifiedMethodName(method) + " returns "
                + method.getReturnType().getSimpleName() + ", and " + reason + ". " + remedy);
    }
}
