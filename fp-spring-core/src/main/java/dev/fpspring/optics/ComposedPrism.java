package dev.fpspring.optics;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

record ComposedPrism<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Prism<S, A> outer, Prism<A, B> inner) implements Prism<S, B> {

    @Override
    public S reverseGet(B value) {
        return outer.reverseGet(inner.reverseGet(value));
    }

    @Override
    public S modify(S source, Function<? super B, ? extends B> f) {
        return outer.modify(source, part -> inner.modify(part, f));
    }

    @Override
    public S set(S source, B value) {
        return outer.modify(source, part -> inner.set(part, value));
    }

    @Override
    public String name() {
        return Names.join(outer.name(), inner.name());
    }

    @Override
    public String toString() {
        return name();
    }
}
