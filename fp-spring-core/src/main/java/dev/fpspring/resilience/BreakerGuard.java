package dev.fpspring.resilience;

import dev.fpspring.data.DomainException;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** {@link Guarded#byBreaker}. */
final class BreakerGuard {

    private BreakerGuard() {}

    static <A extends @Nullable Object> A call(CircuitBreaker breaker, Callable<? extends A> work) throws Exception {
        acquire(breaker);
        long start = breaker.getCurrentTimestamp();
        A value;
        try {
            value = work.call();
        } catch (Throwable failure) {
            failed(breaker, breaker.getCurrentTimestamp() - start, failure);
            throw failure;
        }
        breaker.onResult(breaker.getCurrentTimestamp() - start, breaker.getTimestampUnit(), value);
        return value;
    }

    private static void acquire(CircuitBreaker breaker) {
        try {
            breaker.acquirePermission();
        } catch (CallNotPermittedException refusal) {
            if (breaker.getState() == CircuitBreaker.State.OPEN) {
                // A breaker does not tell when it opened, so this is the whole wait.
                Refusals.setRetryAfter(
                        refusal,
                        Duration.ofMillis(breaker.getCircuitBreakerConfig()
                                .getWaitIntervalFunctionInOpenState()
                                .apply(1)));
            }
            throw refusal;
        }
    }

    private static void failed(CircuitBreaker breaker, long duration, Throwable failure) {
        if (failure instanceof Error || Guarded.isCancellation(failure)) {
            breaker.releasePermission();
        } else if (failure instanceof DomainException
                && !breaker.getCircuitBreakerConfig()
                        .getIgnoreExceptionPredicate()
                        .test(failure)) {
            breaker.onSuccess(duration, breaker.getTimestampUnit());
        } else {
            breaker.onError(duration, breaker.getTimestampUnit(), failure);
        }
    }
}
