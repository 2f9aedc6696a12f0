package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#map}. */
final class Mapped<C, A extends @Nullable Object, B extends @Nullable Object> extends Frame<C, B> {

    private final CheckedFunction<? super A, ? extends B> f;

    Mapped(Effect<?, A> source, CheckedFunction<? super A, ? extends B> f) {
        super(source);
        this.f = requireNonNull(f, "f");
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        return outcome instanceof Failed ? outcome : f.apply(Unchecked.<A>cast(outcome));
    }
}
