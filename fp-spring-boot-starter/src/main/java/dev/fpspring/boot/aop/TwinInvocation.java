package dev.fpspring.boot.aop;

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
        return outcome.open(super.invokeJoinpoint());
    }

    @Override
    public @Nullable Object getUserAttribute(String key) {
        return switch (key) {
            case AdviceAdapter.RUN_ATTRIBUTE -> outcome.run();
            case AdviceAdapter.PLAIN_ATTRIBUTE -> outcome.isPlain() ? Boolean.TRUE : null;
            default -> super.getUserAttribute(key);
        };
    }
}
