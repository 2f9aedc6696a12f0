package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** A function that gives an effect. It fits {@code flatMap} and {@code traverse}, and composes. */
@FunctionalInterface
public interface EffectFunction<C, A extends @Nullable Object, B extends @Nullable Object>
        extends CheckedFunction<A, Effect<C, B>> {

    @Override
    Effect<C, B> apply(A value);

    /** The function that runs this one's effect, then the effect that {@code next} makes of its value. */
    default <C2 extends C, R extends @Nullable Object> EffectFunction<C2, A, R> flatMap(
            CheckedFunction<? super B, ? extends Effect<? super C2, ? extends R>> next) {
        requireNonNull(next, "next");
        return value -> Effect.<C2, B>defer(() -> apply(value)).flatMap(next);
    }
}
