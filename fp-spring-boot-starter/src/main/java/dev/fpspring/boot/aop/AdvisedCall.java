package dev.fpspring.boot.aop;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.WrappedMethod;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The run that one call of a lazy method belongs to.
 *
 * @param consume for a method that returns a stream, the effect that hands its elements to the consumer
 */
record AdvisedCall(Steps<Object> steps, @Nullable Function<EffectStream<?, ?>, Effect<Object, Unit>> consume) {
    /** Runs what the method returned, and gives its value. */
    @Nullable
    Object run(WrappedMethod method, @Nullable Object returned) {
        return consume == null
                ? steps.<@Nullable Object>bind(method.effectOf(returned))
                : steps.bind(consume.apply(method.streamOf(returned)));
    }
}
