package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A function of three arguments that may throw. */
@FunctionalInterface
public interface CheckedTriFunction<
        A extends @Nullable Object,
        B extends @Nullable Object,
        D extends @Nullable Object,
        R extends @Nullable Object> {

    R apply(A first, B second, D third) throws Exception;
}
