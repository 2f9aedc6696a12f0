package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/**
 * An effect that goes on from the outcome of its source. Once the interpreter has reached a frame it always resumes it,
 * cancelled or not. So a {@link Step} that changes the fiber jumps to a new frame that undoes the change.
 */
abstract class Frame<C, A extends @Nullable Object> extends Effect<C, A> implements Unwritable {

    /** Only a frame that belongs to one run may change it, to loop. */
    Effect<?, ?> source;

    Frame(Effect<?, ?> source) {
        this.source = source;
    }

    /** Gives an outcome, or {@link Fiber#jump} to go on with another effect. */
    abstract @Nullable Object resume(@Nullable Object outcome, Fiber fiber) throws Exception;

    /** Runs {@code next} and comes back to this frame. */
    final Object repeatWith(Effect<?, ?> next, Fiber fiber) {
        source = next;
        return fiber.jump(this);
    }
}
