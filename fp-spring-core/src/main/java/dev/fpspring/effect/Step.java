package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/** An effect without a source. It starts only if its region is not cancelled. */
abstract class Step<C, A extends @Nullable Object> extends Effect<C, A> implements Unwritable {

    /** Gives an outcome, or {@link Fiber#jump} to go on with another effect. */
    abstract @Nullable Object perform(Fiber fiber) throws Exception;

    /** A step from a lambda, for those that are too rare to need a class. */
    static <C, A extends @Nullable Object> Effect<C, A> of(Body body) {
        return new Step<>() {
            @Override
            @Nullable
            Object perform(Fiber fiber) throws Exception {
                return body.perform(fiber);
            }
        };
    }

    /** One that calls the user's {@code function}. */
    static <C, A extends @Nullable Object> Effect<C, A> calling(Object function, Body body) {
        Place.noted(function);
        return new Step<>() {
            @Override
            @Nullable
            Object perform(Fiber fiber) throws Exception {
                return body.perform(fiber);
            }

            @Override
            @Nullable
            Object origin() {
                return function;
            }
        };
    }

    interface Body {

        @Nullable
        Object perform(Fiber fiber) throws Exception;
    }
}
