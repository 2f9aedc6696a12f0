package dev.fpspring.optics;

import org.jspecify.annotations.Nullable;

/** Two lenses in a row. {@code length} counts the plain lenses in both. */
record ComposedLens<S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>(
        Lens<S, A> outer, Lens<A, B> inner, int length) implements Lens<S, B> {

    /**
     * Keeps a chain balanced: four lenses become (a b) (c d), not ((a b) c) d. The JIT inlines a method into itself only
     * once, so this is what lets it turn four lenses into the plain copy.
     */
    static <S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object> Lens<S, B> of(
            Lens<S, A> outer, Lens<A, B> inner) {
        if (outer instanceof ComposedLens<S, ?, A> chain && lengthOf(chain.inner) < lengthOf(chain.outer)) {
            return chain.extendInner(inner);
        }
        return new ComposedLens<S, A, B>(outer, inner, lengthOf(outer) + lengthOf(inner));
    }

    private <D extends @Nullable Object> Lens<S, D> extendInner(Lens<B, D> next) {
        return new ComposedLens<S, A, D>(outer, ComposedLens.<A, B, D>of(inner, next), length + lengthOf(next));
    }

    private static int lengthOf(Lens<?, ?> lens) {
        return lens instanceof ComposedLens<?, ?, ?> chain ? chain.length : 1;
    }

    @Override
    public B get(S source) {
        return inner.get(outer.get(source));
    }

    @Override
    public S set(S source, B value) {
        return outer.set(source, inner.set(outer.get(source), value));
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
