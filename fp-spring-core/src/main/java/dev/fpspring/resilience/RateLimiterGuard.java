package dev.fpspring.resilience;

import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RequestNotPermitted;
import io.github.resilience4j.ratelimiter.internal.AtomicRateLimiter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** {@link Guarded#byRateLimiter}. */
final class RateLimiterGuard {

    private RateLimiterGuard() {}

    static <A extends @Nullable Object> A call(RateLimiter limiter, Callable<? extends A> work) throws Exception {
        try {
            RateLimiter.waitForPermission(limiter);
        } catch (RequestNotPermitted refusal) {
            Refusals.setRetryAfter(refusal, untilNextPermit(limiter));
            throw refusal;
        }
        A value;
        try {
            value = work.call();
        } catch (Exception failure) {
            if (!Guarded.isCancellation(failure)) {
                limiter.onError(failure);
            }
            throw failure;
        }
        limiter.onResult(value);
        return value;
    }

    private static Duration untilNextPermit(RateLimiter limiter) {
        return limiter instanceof AtomicRateLimiter atomic
                ? Duration.ofNanos(atomic.getDetailedMetrics().getNanosToWait())
                : limiter.getRateLimiterConfig().getLimitRefreshPeriod();
    }
}
