package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Either;
import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#tailRec}. Only a further round checks for cancellation, so a late last one keeps its value. */
final class Looped<C, S, A extends @Nullable Object> extends Frame<C, A> {

    private final CheckedFunction<? super S, ? extends Effect<?, ?>> step;

    Looped(S state, CheckedFunction<? super S, ? extends Effect<?, ?>> step) {
        super(Step.of(fiber -> fiber.jump(Missing.returned(step.apply(state), step))));
        this.step = Place.noted(requireNonNull(step, "step"));
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        if (outcome instanceof Failed failed) {
            return failed.through(step);
        }
        if (outcome instanceof Either.Left<?, ?> left) {
            return fiber.jump(new Looped<C, S, A>(Unchecked.<S>cast(left.value()), step));
        }
        return outcome instanceof Either.Right<?, ?> right
                ? right.value()
                : requireNonNull(outcome, "The step gave null, not an Either");
    }
}
