package dev.fpspring.boot.aop;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Work that needs the run of an effect, and may throw whatever advice throws. */
@FunctionalInterface
interface AdvisedRun {

    @Nullable
    Object run(AdvisedCall call) throws Throwable;

    /** The effect or the stream that {@code method} returns to its caller. */
    static Object of(WrappedMethod method, AdvisedRun work) {
        return method.isStream()
                ? EffectStream.<Object, Object>consumedBy(consume -> effect(work, consume))
                : effect(work, null);
    }

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    private static Effect<Object, ?> effect(
            AdvisedRun work, @Nullable Function<EffectStream<?, ?>, Effect<Object, Unit>> consume) {
        return Effect.gen(Object.class, steps -> {
            try {
                return work.run(new AdvisedCall(steps, consume));
            } catch (Exception | Error error) {
                throw error;
            } catch (Throwable neither) {
                throw new UndeclaredThrowableException(neither);
            }
        });
    }
}
