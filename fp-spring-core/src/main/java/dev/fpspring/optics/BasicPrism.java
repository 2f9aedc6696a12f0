package dev.fpspring.optics;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

record BasicPrism<S extends @Nullable Object, A>(
        String name, Function<? super S, Optional<A>> getter, Function<? super A, ? extends S> builder)
        implements Prism<S, A> {

    @Override
    public Optional<A> getOptional(S source) {
        return getter.apply(source);
    }

    @Override
    public S reverseGet(A value) {
        return builder.apply(value);
    }

    @Override
    public S set(S source, A value) {
        return getter.apply(source).isPresent() ? builder.apply(value) : source;
    }

    @Override
    public S modify(S source, Function<? super A, ? extends A> f) {
        A old = getter.apply(source).orElse(null);
        if (old == null) {
            return source;
        }
        A value = f.apply(old);
        return value == old ? source : builder.apply(value);
    }

    @Override
    public String toString() {
        return name;
    }
}
