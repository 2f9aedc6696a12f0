package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * A step that only calls the user's function, as most steps of a program do. The interpreter runs one in place, and with
 * no more than two subclasses the JIT compiler inlines that.
 */
abstract sealed class Leaf<C, A extends @Nullable Object> extends Step<C, A> {

    /** Its value or a {@link Failed}. It never jumps. */
    final @Nullable Object outcome(Fiber fiber) {
        try {
            Exception cancellation = fiber.cancellation();
            return cancellation == null ? perform(fiber) : new Failed(cancellation);
        } catch (Throwable error) {
            return fiber.failed(error).through(origin());
        }
    }

    /** {@link Effect#attempt}. */
    static final class Attempt<C, A extends @Nullable Object> extends Leaf<C, A> {

        private final Callable<? extends A> work;

        Attempt(Callable<? extends A> work) {
            this.work = Place.noted(requireNonNull(work, "work"));
        }

        @Override
        Object origin() {
            return work;
        }

        @Override
        A perform(Fiber fiber) throws Exception {
            return work.call();
        }
    }

    /** {@link Effect#using(CheckedFunction)}. */
    static final class Using<C, A extends @Nullable Object> extends Leaf<C, A> {

        private final CheckedFunction<? super C, ? extends A> work;

        Using(CheckedFunction<? super C, ? extends A> work) {
            this.work = Place.noted(requireNonNull(work, "work"));
        }

        @Override
        Object origin() {
            return work;
        }

        @Override
        A perform(Fiber fiber) throws Exception {
            return work.apply(Unchecked.<C>cast(fiber.context));
        }
    }
}
