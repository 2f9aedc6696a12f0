package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/** Goes on with an outcome from earlier, after an effect that ran for its side effect. No failure is lost. */
final class Resumed<C, A extends @Nullable Object> extends Frame<C, A> {

    private final @Nullable Object earlier;

    Resumed(Effect<?, ?> sideEffect, @Nullable Object earlier) {
        super(sideEffect);
        this.earlier = earlier;
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        if (!(outcome instanceof Failed later)) {
            return earlier;
        }
        if (!(earlier instanceof Failed first)) {
            return later;
        }
        return fiber.cancellation() == null
                ? first.and(later)
                : fiber.failed(first.error()).and(later);
    }
}
