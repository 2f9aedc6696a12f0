package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;

/**
 * Defers an effect by calling the proxy again on each run. Some proxies lend a call things that end with it: a pooled
 * target, or {@code AopContext.currentProxy()}.
 */
final class ProxyCallPerRun {

    private static final ThreadLocal<ProxyCallPerRun> ENTERING = new ThreadLocal<>();

    private final Object proxy;
    private final Steps<Object> steps;
    private @Nullable Object value;
    private @Nullable Throwable failure;

    private ProxyCallPerRun(Object proxy, Steps<Object> steps) {
        this.proxy = proxy;
        this.steps = steps;
    }

    static boolean isNeededBy(Advised proxy) {
        return proxy.isExposeProxy() || !proxy.getTargetSource().isStatic();
    }

    @SuppressWarnings("ReferenceEquality")
    static Effect<Object, ?> invoke(ProxyMethodInvocation call, AdviceChain chain) {
        ProxyCallPerRun entering = ENTERING.get();
        if (entering == null || entering.proxy != call.getProxy()) {
            return AdvisedRun.effect(steps -> new ProxyCallPerRun(call.getProxy(), steps).enter(call));
        }
        ENTERING.remove();
        try {
            entering.value = chain.proceed(call, entering.steps);
        } catch (Throwable failure) {
            // The proxy would wrap a checked failure.
            entering.failure = failure;
        }
        return Effect.unit();
    }

    private @Nullable Object enter(ProxyMethodInvocation call) throws Throwable {
        ProxyCallPerRun outer = ENTERING.get();
        ENTERING.set(this);
        try {
            AopUtils.invokeJoinpointUsingReflection(proxy, call.getMethod(), call.getArguments());
        } finally {
            ENTERING.set(outer);
        }
        if (failure != null) {
            throw failure;
        }
        return value;
    }
}
