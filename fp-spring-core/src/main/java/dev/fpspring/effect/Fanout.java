package dev.fpspring.effect;

import dev.fpspring.Internal;
import dev.fpspring.function.CheckedFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code traversePar} for an operator that is built long before it has items, and must name its own place. */
@Internal
public final class Fanout {
    private final Place place = Place.ofCaller();

    public Fanout() {}

    public <C, A extends @Nullable Object, B extends @Nullable Object> Effect<C, List<B>> all(
            List<A> items, CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return new Traversed<C, A, B>(items, items.size(), f, place);
    }
}
