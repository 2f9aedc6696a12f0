package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.util.ReflectionUtils;

/**
 * Defers an effect by calling the proxy again on each run. Some proxies lend a call things that end with it: a pooled
 * target, or {@code AopContext.currentProxy()}.
 */
final class Reentry {

    private static final ThreadLocal<@Nullable Reentry> ENTERING = new ThreadLocal<>();

    private final Object proxy;
    private final Steps<Object> steps;
    private @Nullable Result<@Nullable Object> outcome;

    private Reentry(Object proxy, Steps<Object> steps) {
        this.proxy = proxy;
        this.steps = steps;
    }

    static boolean isNeededBy(Advised proxy) {
        return proxy.isExposeProxy() || !proxy.getTargetSource().isStatic();
    }

    @SuppressWarnings("ReferenceEquality")
    static Effect<Object, ?> invoke(ProxyMethodInvocation call, AdviceChain chain) {
        Reentry entering = ENTERING.get();
        if (entering == null || entering.proxy != call.getProxy()) {
            return Effect.<Object, Object, @Nullable Object>gen(
                    Object.class, steps -> new Reentry(call.getProxy(), steps).enter(call));
        }
        ENTERING.remove();
        entering.outcome = Result.<@Nullable Object>attempt(() -> TwinAdvisor.run(call, chain, entering.steps));
        return Effect.unit();
    }

    private @Nullable Object enter(ProxyMethodInvocation call) throws Exception {
        Reentry outer = ENTERING.get();
        ENTERING.set(this);
        try {
            ReflectionUtils.makeAccessible(call.getMethod());
            ReflectionUtils.invokeMethod(call.getMethod(), proxy, call.getArguments());
        } finally {
            ENTERING.set(outer);
        }
        return requireNonNull(outcome, "The proxy did not reach the method's advice")
                .getOrThrow();
    }
}
