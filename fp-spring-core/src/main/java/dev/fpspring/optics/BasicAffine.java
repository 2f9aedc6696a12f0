package dev.fpspring.optics;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

record BasicAffine<S extends @Nullable Object, A>(
        Supplier<String> naming,
        Function<? super S, Optional<A>> getter,
        BiFunction<? super S, ? super A, ? extends S> setter)
        implements Affine<S, A> {

    @Override
    public Optional<A> getOptional(S source) {
        return getter.apply(source);
    }

    @Override
    public S modify(S source, Function<? super A, ? extends A> f) {
        A old = getter.apply(source).orElse(null);
        if (old == null) {
            return source;
        }
        A value = f.apply(old);
        return value == old ? source : setter.apply(source, value);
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
