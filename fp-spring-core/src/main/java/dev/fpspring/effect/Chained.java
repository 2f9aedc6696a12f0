package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#flatMap}. */
final class Chained<C, A extends @Nullable Object, B extends @Nullable Object> extends Frame<C, B> {

    private final CheckedFunction<? super A, ? extends Effect<?, ?>> f;

    Chained(Effect<?, A> source, CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        super(source);
        this.f = requireNonNull(f, "f");
    }

    /** What follows a success. */
    Effect<?, ?> next(@Nullable Object value, Fiber fiber) throws Exception {
        fiber.throwIfCancelled();
        return Effect.returned(f.apply(Unchecked.<A>cast(value)));
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        return outcome instanceof Failed ? outcome : fiber.jump(next(outcome, fiber));
    }
}
