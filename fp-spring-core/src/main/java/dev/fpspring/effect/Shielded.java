package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/** Runs its source where no cancellation from outside reaches it. */
final class Shielded<C, A extends @Nullable Object> extends Frame<C, A> {

    /** Enters the shield, so the caller must jump here at once. */
    Shielded(Effect<?, ?> body, Fiber fiber) {
        super(body);
        fiber.enterShield();
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        fiber.exitShield();
        return outcome;
    }
}
