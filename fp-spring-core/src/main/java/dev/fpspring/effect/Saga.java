package dev.fpspring.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** Runs the steps of {@link Effect#saga}. Use it only inside that body, on its thread. */
public sealed interface Saga<C> extends Steps<C> permits RunningSaga {

    /**
     * As {@link #bind}. If {@code effect} succeeds and the saga does not, the effect of {@code undo} is run. Cancellation
     * can stop a step at each {@code flatMap}, {@code tap} or {@code then}: make such a step {@link Effect#uncancellable}, or split it.
     */
    @CanIgnoreReturnValue
    <A extends @Nullable Object> A step(
            Effect<? super C, ? extends A> effect, CheckedFunction<? super A, ? extends Effect<? super C, ?>> undo);
}
