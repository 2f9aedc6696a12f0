package dev.fpspring.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** Runs effects one after another in the body of {@link Effect#gen}. Use it only inside that body, on its thread. */
public sealed interface Steps<C> extends Run permits RunningStep, Saga {

    /**
     * Runs {@code effect} now, in this run. Returns its value, or throws its failure itself, even a checked one. In a
     * cancelled run it starts nothing, not even from a {@code finally} block: clean up with {@link Effect#ensuring}.
     */
    @CanIgnoreReturnValue
    <A extends @Nullable Object> A bind(Effect<? super C, ? extends A> effect);

    C context();
}
