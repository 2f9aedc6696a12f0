package dev.fpspring.di;

import dev.fpspring.effect.Effect;
import java.util.List;
import java.util.function.Function;

/** One edge of the graph: a token, and how it is wanted. */
final class Need<T> extends Dependency<T> {

    final Token<?> token;
    final boolean optional;
    final boolean lazy;
    private final Function<Resolver, Effect<Object, T>> resolution;

    Need(Token<?> token, boolean optional, boolean lazy, Function<Resolver, Effect<Object, T>> resolution) {
        this.token = token;
        this.optional = optional;
        this.lazy = lazy;
        this.resolution = resolution;
    }

    @Override
    List<Need<?>> needs() {
        return List.of(this);
    }

    @Override
    Effect<Object, T> resolveWith(Resolver resolver) {
        return resolution.apply(resolver);
    }

    @Override
    public String toString() {
        return (lazy ? "lazy " : "") + (optional ? "optional " : "") + token;
    }
}
