package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#flatMap}. */
final class Chained<C, A extends @Nullable Object, B extends @Nullable Object> extends Frame<C, B> {

    private final CheckedFunction<? super A, ? extends Effect<?, ?>> f;

    final @Nullable Object origin;

    Chained(Effect<?, A> source, CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        this(source, f, Place.noted(requireNonNull(f, "f")));
    }

    /** @param origin the user's function that {@code f} calls, if any */
    Chained(Effect<?, A> source, CheckedFunction<? super A, ? extends Effect<?, ?>> f, @Nullable Object origin) {
        super(source);
        this.f = f;
        this.origin = origin;
    }

    @Override
    @Nullable
    Object origin() {
        return origin;
    }

    /** What follows a success. */
    Effect<?, ?> next(@Nullable Object value, Fiber fiber) throws Exception {
        fiber.throwIfCancelled();
        return Missing.returned(f.apply(Unchecked.<A>cast(value)), f);
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        if (outcome instanceof Failed failed) {
            return failed.through(origin);
        }
        Effect<?, ?> next = next(outcome, fiber);
        return next instanceof Leaf<?, ?> leaf ? leaf.outcome(fiber) : fiber.jump(next);
    }
}
