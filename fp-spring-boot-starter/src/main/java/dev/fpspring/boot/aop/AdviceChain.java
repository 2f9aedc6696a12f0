package dev.fpspring.boot.aop;

import dev.fpspring.effect.Steps;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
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
        @Nullable Class<?> targetClass,
        List<Object> interceptors) {

    /** The advice of {@code proxy} that stands after {@code first}. Null if none of it has business with the method. */
    static @Nullable AdviceChain after(
            Advisor first, Advised proxy, Method method, Class<?> targetClass, List<AdviceAdapter> adapters) {
        WrappedMethod wrapped = WrappedMethod.of(method, targetClass);
        if (wrapped == null || !OutcomeAnnotations.follow(wrapped, targetClass)) {
            return null;
        }
        Advisor[] advisors = proxy.getAdvisors();
        AdvisedSupport rest = new AdvisedSupport();
        rest.setPreFiltered(proxy.isPreFiltered());
        rest.addAdvisors(Arrays.stream(advisors, proxy.indexOf(first) + 1, advisors.length)
                .map(advisor -> adapted(advisor, method, targetClass, adapters))
                .toList());
        List<Object> interceptors = rest.getInterceptorsAndDynamicInterceptionAdvice(method, targetClass);
        return interceptors.stream().allMatch(ExposeInvocationInterceptor.class::isInstance)
                ? null
                : new AdviceChain(
                        wrapped, wrapped.eagerOpener(LeftException::new), targetClass, List.copyOf(interceptors));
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
     * @param steps the run of an effect; null for an eager method
     */
    @Nullable
    Object proceed(ProxyMethodInvocation call, @Nullable Steps<Object> steps) throws Throwable {
        CallOutcome outcome = new CallOutcome(this, steps);
        try {
            return outcome.returnedValue(new TwinInvocation(call, this, outcome).proceed());
        } catch (Exception error) {
            return outcome.returnedFailure(error);
        }
    }
}
