package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way into an {@code S} that ends at {@code A}s, from a generated {@code path()}. It declares no method without
 * parameters, so that its generated subclasses can give every component its own name.
 *
 * @param <O> the most specific kind of optic that it is
 */
public abstract class OpticPath<S, A extends @Nullable Object, O extends Traversal<S, A>> {

    protected final O optic;

    protected OpticPath(O optic) {
        this.optic = requireNonNull(optic, "optic");
    }

    /** {@link Traversal#set}. */
    public final S set(S source, A value) {
        return optic.set(source, value);
    }

    /** {@link Traversal#modify}. */
    public final S modify(S source, Function<? super A, ? extends A> f) {
        return optic.modify(source, f);
    }

    /** {@link Traversal#getAll}. */
    public final List<A> getAll(S source) {
        return optic.getAll(source);
    }

    @Override
    public final String toString() {
        return optic.name();
    }
}
