package dev.fpspring.optics;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

record BasicTraversal<S extends @Nullable Object, A extends @Nullable Object>(
        String name, BiFunction<? super S, UnaryOperator<A>, ? extends S> modifier) implements Traversal<S, A> {

    @Override
    public S modify(S source, Function<? super A, ? extends A> f) {
        Changes<A> changes = new Changes<>(f);
        S modified = modifier.apply(source, changes);
        return changes.any ? modified : source;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Notices a change, so that a miss returns the source even if the user's function always copies. */
    private static final class Changes<A extends @Nullable Object> implements UnaryOperator<A> {

        private final Function<? super A, ? extends A> f;
        private boolean any;

        Changes(Function<? super A, ? extends A> f) {
            this.f = f;
        }

        @Override
        public A apply(A old) {
            A value = f.apply(old);
            any |= value != old;
            return value;
        }
    }
}
