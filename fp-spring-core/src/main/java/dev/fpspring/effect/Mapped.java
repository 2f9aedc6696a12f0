package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#map}. */
final class Mapped<C, A extends @Nullable Object, B extends @Nullable Object> extends Frame<C, B> {

    private final CheckedFunction<? super A, ? extends B> f;

    final @Nullable Object origin;

    Mapped(Effect<?, A> source, CheckedFunction<? super A, ? extends B> f) {
        this(source, f, Place.noted(requireNonNull(f, "f")));
    }

    /** @param origin the user's function that {@code f} calls, if any */
    Mapped(Effect<?, A> source, CheckedFunction<? super A, ? extends B> f, @Nullable Object origin) {
        super(source);
        this.f = f;
        this.origin = origin;
    }

    @Override
    @Nullable
    Object origin() {
        return origin;
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        return outcome instanceof Failed failed ? failed.through(origin) : f.apply(Unchecked.<A>cast(outcome));
    }
}
