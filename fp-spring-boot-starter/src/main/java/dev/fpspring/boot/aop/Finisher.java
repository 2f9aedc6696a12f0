package dev.fpspring.boot.aop;

import org.jspecify.annotations.Nullable;

/** Runs or opens what a callback returned. Gives its value, or throws its failure. */
@FunctionalInterface
interface Finisher {

    @Nullable
    Object finish(@Nullable Object returned) throws Exception;
}
