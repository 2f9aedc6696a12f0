package dev.fpspring.optics;

import org.jspecify.annotations.Nullable;

record ComposedAffine<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Affine<S, A> outer, Affine<A, B> inner) implements Affine<S, B>, Composed<S, A, B> {

    @Override
    public String toString() {
        return name();
    }
}
