package dev.fpspring.stream;

import org.jspecify.annotations.Nullable;

/**
 * An operator's side of one consumption, which passes a flush on. Each operator has a subclass, not a lambda in a shared
 * one, whose single call site the JIT compiler could not inline.
 */
abstract class Stage<A extends @Nullable Object> implements Downstream<A> {
    private final Downstream<?> next;

    Stage(Downstream<?> next) {
        this.next = next;
    }

    @Override
    public final boolean flush(Edge edge) throws Exception {
        return next.flush(edge);
    }
}
