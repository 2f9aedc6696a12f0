package dev.fpspring.function;

import org.jspecify.annotations.Nullable;

/** A predicate that may throw. */
@FunctionalInterface
public interface CheckedPredicate<A extends @Nullable Object> {

    boolean test(A value) throws Exception;
}
