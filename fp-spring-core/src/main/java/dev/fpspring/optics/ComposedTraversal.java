package dev.fpspring.optics;

import org.jspecify.annotations.Nullable;

record ComposedTraversal<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Traversal<S, A> outer, Traversal<A, B> inner) implements Composed<S, A, B> {

    @Override
    public String toString() {
        return name();
    }
}
