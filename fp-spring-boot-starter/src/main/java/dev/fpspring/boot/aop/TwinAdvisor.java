package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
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
    private final Consumer<Object> followTarget;
    private final boolean callsProxyPerRun;

    /** @param followTarget is shown a target that may not be the one of the startup */
    TwinAdvisor(Advised proxy, Supplier<List<AdviceAdapter>> adapters, Consumer<Object> followTarget) {
        this.proxy = proxy;
        this.adapters = adapters;
        this.followTarget = followTarget;
        this.callsProxyPerRun = ProxyCallPerRun.isNeededBy(proxy);
        setAdvice((MethodInterceptor) call -> invoke((ProxyMethodInvocation) call));
    }

    /** Spring asks once for each method, and again whenever the proxy's advice has changed. */
    @Override
    public boolean matches(Method method, Class<?> targetClass) {
        List<Advisor> advisors = List.of(proxy.getAdvisors());
        AdviceChain chain = AdviceChain.of(
                advisors.subList(proxy.indexOf(this) + 1, advisors.size()),
                proxy.isPreFiltered(),
                method,
                targetClass,
                adapters.get());
        // A borrowed target must be held for the run, with or without advice.
        if (chain == null || (!chain.hasAdvice() && proxy.getTargetSource().isStatic())) {
            return false;
        }
        chains.put(BridgeMethodResolver.findBridgedMethod(method), chain);
        return true;
    }

    private @Nullable Object invoke(ProxyMethodInvocation call) throws Throwable {
        AdviceChain chain = requireNonNull(chains.get(call.getMethod()));
        Object target = call.getThis();
        if (callsProxyPerRun && target != null && AopUtils.isAopProxy(target)) {
            followTarget.accept(target);
        }
        return callsProxyPerRun && chain.isLazy() ? ProxyCallPerRun.invoke(call, chain) : chain.invoke(call);
    }
}
