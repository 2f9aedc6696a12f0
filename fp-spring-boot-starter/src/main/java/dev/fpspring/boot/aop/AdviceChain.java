package dev.fpspring.boot.aop;

import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.support.DefaultPointcutAdvisor;

/**
 * The advice of one method that returns a wrapper.
 *
 * @param interceptors in the form that Spring's invocations take
 */
record AdviceChain(
        WrappedMethod method,
        WrappedMethod.EagerOpener opener,
        Class<?> plainClass,
        @Nullable Class<?> targetClass,
        List<Object> interceptors) {

    /** What {@code advisors} have for the method, which may be nothing. Null if the method has no twin to show them. */
    static @Nullable AdviceChain of(
            List<? extends Advisor> advisors,
            boolean preFiltered,
            Method method,
            Class<?> targetClass,
            List<AdviceAdapter> adapters) {
        WrappedMethod wrapped = WrappedMethod.of(method, targetClass);
        if (wrapped == null || !OutcomeAnnotations.follow(wrapped, targetClass)) {
            return null;
        }
        AdvisedSupport chain = new AdvisedSupport();
        chain.setPreFiltered(preFiltered);
        chain.addAdvisors(advisors.stream()
                .map(advisor -> adapted(advisor, method, targetClass, adapters))
                .toList());
        return new AdviceChain(
                wrapped,
                wrapped.eagerOpener(LeftException::new),
                wrapped.plainClass(),
                targetClass,
                List.copyOf(chain.getInterceptorsAndDynamicInterceptionAdvice(method, targetClass)));
    }

    boolean hasAdvice() {
        return !interceptors.stream().allMatch(ExposeInvocationInterceptor.class::isInstance);
    }

    /** What the proxy returns. For an effect, the advice runs on each run, and not now. */
    @Nullable
    Object invoke(ProxyMethodInvocation call) throws Throwable {
        return isLazy() ? AdvisedRun.of(method, run -> proceed(call, run)) : proceed(call, null);
    }

    boolean isLazy() {
        return method.isEffect() || method.isStream();
    }

    /** It adapts the advisor, since Spring's chain hides the interceptor of a dynamic pointcut. */
    @SuppressWarnings("ReferenceEquality")
    private static Advisor adapted(Advisor advisor, Method method, Class<?> targetClass, List<AdviceAdapter> adapters) {
        if (!(advisor.getAdvice() instanceof MethodInterceptor original)) {
            return advisor;
        }
        MethodInterceptor advice = original;
        for (AdviceAdapter adapter : adapters) {
            advice = adapter.adapt(advice, method, targetClass);
        }
        return advice == original
                ? advisor
                : new DefaultPointcutAdvisor(
                        advisor instanceof PointcutAdvisor selective ? selective.getPointcut() : Pointcut.TRUE, advice);
    }

    /**
     * Runs the advice and the method once. Gives what an eager method returns, or the value of an effect.
     *
     * @param run that of an effect or a stream; null for an eager method
     */
    @Nullable
    Object proceed(ProxyMethodInvocation call, @Nullable AdvisedCall run) throws Throwable {
        CallOutcome outcome = new CallOutcome(this, run);
        try {
            return outcome.returnedValue(new TwinInvocation(call, this, outcome).proceed());
        } catch (Exception error) {
            return outcome.returnedFailure(error);
        } finally {
            if (run == null) {
                outcome.shield().lower();
            }
        }
    }
}
