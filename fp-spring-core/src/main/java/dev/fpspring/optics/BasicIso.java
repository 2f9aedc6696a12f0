package dev.fpspring.optics;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

record BasicIso<S extends @Nullable Object, A extends @Nullable Object>(
        Supplier<String> naming, Function<? super S, ? extends A> getter, Function<? super A, ? extends S> builder)
        implements Iso<S, A> {

    @Override
    public A get(S source) {
        return getter.apply(source);
    }

    @Override
    public S reverseGet(A value) {
        return builder.apply(value);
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
