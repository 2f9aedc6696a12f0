package dev.fpspring.effect;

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
}
