package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A function of four arguments that may throw. */
@FunctionalInterface
public interface CheckedQuadFunction<
        A extends @Nullable Object,
        B extends @Nullable Object,
        D extends @Nullable Object,
        E extends @Nullable Object,
        R extends @Nullable Object> {

    R apply(A first, B second, D third, E fourth) throws Exception;
}
