package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.core.BridgeMethodResolver;

/**
 * Stands first on one proxy and takes the rest of its advice over, for the methods that return a wrapper. For an effect,
 * that advice runs on each run, not when the effect is built.
 */
@SuppressWarnings("serial") // Serializable only by inheritance.
final class TwinAdvisor extends StaticMethodMatcherPointcutAdvisor {

    private final Advised proxy;
    private final Supplier<List<AdviceAdapter>> adapters;
    private final Map<Method, AdviceChain> chains = new ConcurrentHashMap<>();
    private final boolean callsProxyPerRun;

    TwinAdvisor(Advised proxy, Supplier<List<AdviceAdapter>> adapters) {
        this.proxy = proxy;
        this.adapters = adapters;
        this.callsProxyPerRun = ProxyCallPerRun.isNeededBy(proxy);
        setAdvice((MethodInterceptor) call -> invoke((ProxyMethodInvocation) call));
    }

    /** Spring asks once for each method, and again whenever the proxy's advice has changed. */
    @Override
    public boolean matches(Method method, Class<?> targetClass) {
        AdviceChain chain = AdviceChain.after(this, proxy, method, targetClass, adapters.get());
        if (chain != null) {
            chains.put(BridgeMethodResolver.findBridgedMethod(method), chain);
        }
        return chain != null;
    }

    private @Nullable Object invoke(ProxyMethodInvocation call) throws Throwable {
        AdviceChain chain = requireNonNull(chains.get(call.getMethod()));
        if (!chain.method().isEffect()) {
            return chain.proceed(call, null);
        }
        return callsProxyPerRun
                ? ProxyCallPerRun.invoke(call, chain)
                : AdvisedRun.effect(steps -> chain.proceed(call, steps));
    }
}
