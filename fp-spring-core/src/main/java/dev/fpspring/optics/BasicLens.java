package dev.fpspring.optics;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record, because the JIT trusts a record's fields: a lens in a constant compiles to the plain copy. */
record BasicLens<S extends @Nullable Object, A extends @Nullable Object>(
        Supplier<String> naming,
        Function<? super S, ? extends A> getter,
        BiFunction<? super S, ? super A, ? extends S> setter)
        implements Lens<S, A> {

    @Override
    public A get(S source) {
        return getter.apply(source);
    }

    @Override
    public S set(S source, A value) {
        return setter.apply(source, value);
    }

    @Override
    public String name() {
        return naming.get();
    }

    @Override
    public String toString() {
        return name();
    }
}
