package dev.fpspring.resilience;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectCancelledException;
import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.ratelimiter.RateLimiter;
import org.jspecify.annotations.Nullable;

/**
 * Runs an effect under a guard of resilience4j. Each method needs only its own resilience4j module. A refusal is
 * resilience4j's own exception, and the effect does not start.
 */
public final class Guarded {

    private Guarded() {}

    /**
     * A {@code DomainException} is recorded as a success, and any other failure as the breaker's configuration says. A
     * cancellation from outside records nothing and gives the permit back, so put the timeout inside.
     */
    public static <C, A extends @Nullable Object> Effect<C, A> byBreaker(
            CircuitBreaker breaker, Effect<? super C, ? extends A> effect) {
        requireNonNull(breaker, "breaker");
        return effect.<C, A>around(rest -> BreakerGuard.<A>call(breaker, rest));
    }

    /** Holds a permit until the effect and its finalizers have ended. Cancellation ends the wait for one. */
    public static <C, A extends @Nullable Object> Effect<C, A> byBulkhead(
            Bulkhead bulkhead, Effect<? super C, ? extends A> effect) {
        requireNonNull(bulkhead, "bulkhead");
        return effect.<C, A>around(rest -> BulkheadGuard.<A>call(bulkhead, rest));
    }

    /** Cancellation ends the wait for a permit. resilience4j takes none back, so one that was reserved lapses with its period. */
    public static <C, A extends @Nullable Object> Effect<C, A> byRateLimiter(
            RateLimiter limiter, Effect<? super C, ? extends A> effect) {
        requireNonNull(limiter, "limiter");
        return effect.<C, A>around(rest -> RateLimiterGuard.<A>call(limiter, rest));
    }

    /**
     * Whether the work that just failed on this thread was cancelled from outside. It is for {@code ignoreException} in the
     * configuration of a {@code @CircuitBreaker} method.
     */
    public static boolean isCancellation(Throwable failure) {
        return (failure instanceof EffectCancelledException || CurrentRun.cancellation() != null)
                && !CurrentRun.timedOutBeforeCancellation();
    }
}
