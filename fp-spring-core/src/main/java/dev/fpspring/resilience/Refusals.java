package dev.fpspring.resilience;

import dev.fpspring.Internal;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What a response needs to know of a guard's refusal. It works without resilience4j. */
@Internal
public final class Refusals {

    private static final Set<String> TYPES = Set.of(
            "io.github.resilience4j.bulkhead.BulkheadFullException",
            "io.github.resilience4j.circuitbreaker.CallNotPermittedException",
            "io.github.resilience4j.ratelimiter.RequestNotPermitted");

    /** These exceptions take no subclass, cause or suppressed one that could carry it. */
    private static final Map<Throwable, Duration> WAITS = Collections.synchronizedMap(new WeakHashMap<>());

    private Refusals() {}

    public static boolean isRefusal(Class<?> type) {
        return TYPES.contains(type.getName());
    }

    /** Null unless it is a refusal of {@link Guarded} whose end is known. */
    public static @Nullable Duration retryAfter(Throwable failure) {
        return isRefusal(failure.getClass()) ? WAITS.get(failure) : null;
    }

    static void setRetryAfter(Throwable refusal, Duration wait) {
        WAITS.put(refusal, wait);
    }
}
