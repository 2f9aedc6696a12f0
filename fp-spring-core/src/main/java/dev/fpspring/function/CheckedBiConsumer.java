package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A consumer of two arguments that may throw. */
@FunctionalInterface
public interface CheckedBiConsumer<A extends @Nullable Object, B extends @Nullable Object> {

    void accept(A first, B second) throws Exception;
}
