package dev.fpspring.boot.aop;

import dev.fpspring.effect.Steps;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;

/**
 * The advice of one method that returns a wrapper.
 *
 * @param interceptors in the form that Spring's invocations take
 */
record AdviceChain(WrappedMethod method, @Nullable Class<?> targetClass, List<Object> interceptors) {

    /** The advice of {@code proxy} that stands after {@code first}. Null if none of it has business with the method. */
    static @Nullable AdviceChain after(
            Advisor first, Advised proxy, Method method, Class<?> targetClass, List<AdviceAdapter> adapters) {
        WrappedMethod wrapped = WrappedMethod.of(method, targetClass);
        if (wrapped == null) {
            return null;
        }
        Advisor[] advisors = proxy.getAdvisors();
        AdvisedSupport rest = new AdvisedSupport();
        rest.setPreFiltered(proxy.isPreFiltered());
        rest.addAdvisors(Arrays.copyOfRange(advisors, proxy.indexOf(first) + 1, advisors.length));
        List<Object> interceptors =
                new ArrayList<>(rest.getInterceptorsAndDynamicInterceptionAdvice(method, targetClass));
        if (interceptors.stream().allMatch(ExposeInvocationInterceptor.class::isInstance)) {
            return null;
        }
        for (AdviceAdapter adapter : adapters) {
            interceptors.replaceAll(link ->
                    link instanceof MethodInterceptor advice ? adapter.adapt(advice, method, targetClass) : link);
        }
        return new AdviceChain(wrapped, targetClass, List.copyOf(interceptors));
    }

    /**
     * Runs the advice and the method once. Gives what an eager method returns, or the value of an effect.
     *
     * @param steps the run of an effect; null for an eager method
     */
    @Nullable
    Object proceed(ProxyMethodInvocation call, @Nullable Steps<Object> steps) throws Throwable {
        Unwrapping unwrapping = new Unwrapping(method, steps);
        try {
            return method.wrap(
                    new TwinInvocation(call, this, unwrapping).proceed(),
                    method.layers().size());
        } catch (Exception error) {
            return unwrapping.returnedFailure(error);
        }
    }
}
