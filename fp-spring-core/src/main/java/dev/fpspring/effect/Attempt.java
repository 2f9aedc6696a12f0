package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** {@link Effect#attempt}. */
final class Attempt<C, A extends @Nullable Object> extends Step<C, A> {
    private final Callable<? extends A> work;

    Attempt(Callable<? extends A> work) {
        this.work = Place.noted(requireNonNull(work, "work"));
    }

    @Override
    @Nullable
    Object origin() {
        return work;
    }

    @Override
    A perform(Fiber fiber) throws Exception {
        return work.call();
    }
}
