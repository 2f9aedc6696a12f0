package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A consumer that may throw. */
@FunctionalInterface
public interface CheckedConsumer<A extends @Nullable Object> {

    void accept(A value) throws Exception;
}
