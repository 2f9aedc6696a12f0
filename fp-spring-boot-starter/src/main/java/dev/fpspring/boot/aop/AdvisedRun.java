package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** Work that needs the run of an effect, and may throw whatever advice throws. */
@FunctionalInterface
interface AdvisedRun {

    @Nullable
    Object run(Steps<Object> steps) throws Throwable;

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    static Effect<Object, ?> effect(AdvisedRun work) {
        return Effect.gen(Object.class, steps -> {
            try {
                return work.run(steps);
            } catch (Exception | Error error) {
                throw error;
            } catch (Throwable neither) {
                throw new UndeclaredThrowableException(neither);
            }
        });
    }
}
