package dev.fpspring.optics;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One optic inside another. Its cases are records, because the JIT trusts a record's fields. */
sealed interface Composed<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
        extends Traversal<S, B> permits ComposedTraversal, ComposedAffine, ComposedPrism {

    Traversal<S, A> outer();

    Traversal<A, B> inner();

    @Override
    default S modify(S source, Function<? super B, ? extends B> f) {
        return outer().modify(source, part -> inner().modify(part, f));
    }

    @Override
    default S set(S source, B value) {
        return outer().modify(source, part -> inner().set(part, value));
    }

    @Override
    default String name() {
        return Names.join(outer().name(), inner().name());
    }
}
