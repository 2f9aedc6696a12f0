package dev.fpspring.resilience;

import io.github.resilience4j.bulkhead.Bulkhead;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** {@link Guarded#byBulkhead}. */
final class BulkheadGuard {

    private BulkheadGuard() {}

    static <A extends @Nullable Object> A call(Bulkhead bulkhead, Callable<? extends A> work) throws Exception {
        bulkhead.acquirePermission();
        boolean cancelled = false;
        try {
            return work.call();
        } catch (Exception failure) {
            cancelled = Guarded.isCancellation(failure);
            throw failure;
        } finally {
            if (cancelled) {
                bulkhead.releasePermission();
            } else {
                bulkhead.onComplete();
            }
        }
    }
}
