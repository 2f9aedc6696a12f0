package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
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
    private final AdvisedCall run;
    private @Nullable Object value;
    private @Nullable Throwable failure;

    private ProxyCallPerRun(Object proxy, AdvisedCall run) {
        this.proxy = proxy;
        this.run = run;
    }

    static boolean isNeededBy(Advised proxy) {
        return proxy.isExposeProxy() || !proxy.getTargetSource().isStatic();
    }

    @SuppressWarnings("ReferenceEquality")
    static Object invoke(ProxyMethodInvocation call, AdviceChain chain) {
        ProxyCallPerRun entering = ENTERING.get();
        if (entering == null || entering.proxy != call.getProxy()) {
            return AdvisedRun.of(chain.method(), run -> new ProxyCallPerRun(call.getProxy(), run).enter(call));
        }
        ENTERING.remove();
        try {
            entering.value = chain.proceed(call, entering.run);
        } catch (Throwable failure) {
            // The proxy would wrap a checked failure.
            entering.failure = failure;
        }
        return chain.method().isStream() ? EffectStream.of() : Effect.unit();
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
