package dev.fpspring.effect;

import dev.fpspring.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Tells parallel operators that the calling thread is in a transaction, so that they stay on it. Every run asks the
 * implementation that {@link java.util.ServiceLoader} finds; the starter brings one for Spring's transactions.
 */
@FunctionalInterface
public interface TransactionDetector {

    /** Identifies the calling thread's transaction by {@code equals}, or gives null outside any. */
    @Nullable
    Object currentTransaction();

    /** Whether the calling thread holds something that another would lack, such as the session of open-in-view. */
    @Internal
    default boolean hasResources() {
        return false;
    }

    /** Called on a thread with resources. Gives a branch for another thread, which fails where the lack of them would change its answer. */
    @Internal
    default Runnable guard(Runnable branch) {
        return branch;
    }
}
