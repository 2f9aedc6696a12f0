package dev.fpspring.boot.aop;

import dev.fpspring.effect.CurrentRun;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.ReflectiveMethodInvocation;

/**
 * One pass through a method's advice, in which every {@code proceed} gives a bare value or throws. That holds wherever
 * the wrapper came from: the method, a fallback, or the last interceptor of a proxy that has no target.
 */
final class TwinInvocation extends ReflectiveMethodInvocation {

    private final CallOutcome outcome;

    TwinInvocation(ProxyMethodInvocation call, AdviceChain chain, CallOutcome outcome) {
        super(
                call.getProxy(),
                call.getThis(),
                call.getMethod(),
                call.getArguments().clone(),
                chain.targetClass(),
                chain.interceptors());
        this.outcome = outcome;
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        return outcome.fromAdvice(super.proceed());
    }

    @Override
    protected @Nullable Object invokeJoinpoint() throws Throwable {
        outcome.beforeMethod();
        int commits = CurrentRun.commits();
        Throwable thrown = null;
        try {
            return outcome.open(super.invokeJoinpoint());
        } catch (Throwable failure) {
            thrown = failure;
            throw failure;
        } finally {
            outcome.afterMethod(commits, thrown);
        }
    }

    @Override
    public @Nullable Object getUserAttribute(String key) {
        return switch (key) {
            case AdviceAdapter.SHIELD_ATTRIBUTE -> outcome.shield();
            case AdviceAdapter.PLAIN_ATTRIBUTE -> outcome.isPlain() ? Boolean.TRUE : null;
            default -> super.getUserAttribute(key);
        };
    }
}
