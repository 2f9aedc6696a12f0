package dev.fpspring.function;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A function that may throw. An operator that takes one turns what it throws into the failure. */
@FunctionalInterface
public interface CheckedFunction<A extends @Nullable Object, B extends @Nullable Object> {

    B apply(A value) throws Exception;

    /** Applies this function, then {@code next} to what it gave. */
    default <D extends @Nullable Object> CheckedFunction<A, D> andThen(CheckedFunction<? super B, ? extends D> next) {
        requireNonNull(next, "next");
        return value -> next.apply(apply(value));
    }

    /** Returns its argument. */
    static <A extends @Nullable Object> CheckedFunction<A, A> identity() {
        return value -> value;
    }
}
