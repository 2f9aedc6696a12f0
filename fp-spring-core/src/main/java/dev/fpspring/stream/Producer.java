package dev.fpspring.stream;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import org.jspecify.annotations.Nullable;

/** One consumption of a stream. The signatures of {@link EffectStream} see to it that the steps have the right context. */
interface Producer<A extends @Nullable Object> {
    void produce(Steps<Object> steps, Downstream<A> down) throws Exception;

    /** Runs {@code effect} with {@code context}: an operator of {@code within} further up may have given the run another. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    @CanIgnoreReturnValue
    static <B extends @Nullable Object> B bind(Steps<Object> steps, Object context, Effect<?, ? extends B> effect) {
        Effect<Object, B> any = (Effect<Object, B>) effect;
        return steps.<B>bind(steps.context() == context ? any : any.<Object>provide(context));
    }
}
