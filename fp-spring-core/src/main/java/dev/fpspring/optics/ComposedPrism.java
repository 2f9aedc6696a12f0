package dev.fpspring.optics;

import org.jspecify.annotations.Nullable;

record ComposedPrism<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Prism<S, A> outer, Prism<A, B> inner) implements Prism<S, B>, Composed<S, A, B> {

    @Override
    public S reverseGet(B value) {
        return outer.reverseGet(inner.reverseGet(value));
    }

    @Override
    public String toString() {
        return name();
    }
}
