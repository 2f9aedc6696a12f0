package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A function of two arguments that may throw. */
@FunctionalInterface
public interface CheckedBiFunction<A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {

    R apply(A first, B second) throws Exception;
}
