package dev.fpspring.boot.check;

import dev.fpspring.boot.aop.OutcomeAnnotations;
import dev.fpspring.twin.WrappedMethod;
import java.util.Objects;
import org.aopalliance.aop.Advice;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.interceptor.AsyncExecutionInterceptor;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.validation.beanvalidation.MethodValidationInterceptor;

/** Stops the startup for advice that cannot work on a method that returns a wrapper, and would fail late or silently. */
final class UnsupportedAdvice {

    private UnsupportedAdvice() {}

    static void refuse(Object proxy, WrappedMethod method, Class<?> owner, String beanName) {
        OutcomeAnnotations.refuseHidden(method, owner);
        if (method.isDeclared()) {
            if (!(proxy instanceof Advised advised)) {
                throw unreachable(method, beanName, "opaque");
            }
            refuseOn(advised, method, beanName);
        }
    }

    private static void refuseOn(Advised proxy, WrappedMethod method, String beanName) {
        for (Advisor advisor : proxy.getAdvisors()) {
            Advice advice = advisor.getAdvice();
            if (advice instanceof AsyncExecutionInterceptor && applies(advisor, method, proxy)) {
                throw method.refusal(
                        "@Async works only with void and Future",
                        "Remove @Async and start the effect with EffectRunner.runAsync, or call"
                                + " runner.run(...).getOrThrow() in an @Async method that returns void.");
            }
            if (proxy.isFrozen()
                    && !(advice instanceof ExposeInvocationInterceptor)
                    && applies(advisor, method, proxy)) {
                throw unreachable(method, beanName, "frozen");
            }
            if (advice instanceof MethodValidationInterceptor && ReturnConstraints.needDeclaredType(method.method())) {
                throw method.refusal(
                        "Bean Validation cannot apply its constraint to the value inside",
                        "Only @NotNull and @Valid on the method itself work. Move the constraint into the"
                                + " value's type and put @Valid on the method, or check it with filter(...).");
            }
        }
    }

    private static boolean applies(Advisor advisor, WrappedMethod method, Advised proxy) {
        Class<?> owner = Objects.requireNonNullElse(
                proxy.getTargetClass(), method.method().getDeclaringClass());
        return !(advisor instanceof PointcutAdvisor selective)
                || (selective.getPointcut().getClassFilter().matches(owner)
                        && selective.getPointcut().getMethodMatcher().matches(method.method(), owner));
    }

    private static IllegalStateException unreachable(WrappedMethod method, String beanName, String kind) {
        return method.refusal(
                "the proxy of the bean '" + beanName + "' is " + kind + ", so its advice would not see a failure",
                "Do not make that proxy " + kind + ", or let the method return a plain value.");
    }
}
