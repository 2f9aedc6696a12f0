package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** What the tests of effects share. */
final class Runs {

    static final Duration LONG = Duration.ofHours(1);

    private Runs() {}

    static <A> Result<A> run(Effect<Object, A> effect) {
        return effect.run(Unit.INSTANCE);
    }

    static <A> A value(Effect<Object, A> effect) {
        return run(effect).getOrThrow();
    }

    static Exception error(Effect<Object, ?> effect) {
        return error(run(effect));
    }

    static Exception error(Result<?> result) {
        assertThat(result).isInstanceOf(Result.Failure.class);
        return ((Result.Failure<?>) result).error();
    }

    /** Opens the latch, then waits for cancellation. */
    static <A> Effect<Object, A> hang(CountDownLatch started) {
        return Effect.perform(started::countDown).then(Effect.never());
    }
}
