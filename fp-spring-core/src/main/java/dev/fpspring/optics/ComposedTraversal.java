package dev.fpspring.optics;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

record ComposedTraversal<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Traversal<S, A> outer, Traversal<A, B> inner) implements Traversal<S, B> {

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
