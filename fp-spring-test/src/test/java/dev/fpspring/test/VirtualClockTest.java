package dev.fpspring.test;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Ref;
import dev.fpspring.effect.RetryStatus;
import dev.fpspring.effect.Schedule;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class VirtualClockTest {

    private final VirtualClock clock = VirtualClock.create();
    private final IOException down = new IOException("down");
    private final List<Long> attempts = new ArrayList<>();
    private final Effect<Object, String> failing = Effect.attempt(() -> {
        attempts.add(clock.elapsed().toMillis());
        throw down;
    });

    private <A> Result<A> run(Effect<Object, A> effect) {
        return clock.run(effect, Unit.INSTANCE);
    }

    private static Duration firedLimit(Result<?> result) {
        return ((EffectTimeoutException) ((Result.Failure<?>) result).error()).timeout();
    }

    @Test
    void exponentialBackoffWaitsUpToItsCapAndMakesSixAttempts() {
        List<RetryStatus> seen = new ArrayList<>();
        Schedule schedule =
                Schedule.exponential(ofMillis(100)).cappedAt(ofSeconds(1)).maxRetries(5);

        assertThat(run(failing.retry(schedule, status -> Effect.succeed(seen.add(status)))))
                .isEqualTo(Result.failure(down));
        assertThat(attempts).containsExactly(0L, 100L, 300L, 700L, 1500L, 2500L);
        assertThat(seen).hasSize(5).last().isEqualTo(new RetryStatus(5, down, ofSeconds(1), ofMillis(1500)));
    }

    @Test
    void retryTenThousandWaitsTheCap() {
        assertThat(run(failing.retry(Schedule.exponential(ofMillis(100))
                        .cappedAt(ofSeconds(1))
                        .maxRetries(10_000))))
                .isEqualTo(Result.failure(down));
        assertThat(attempts.get(10_000) - attempts.get(9_999)).isEqualTo(1000);
    }

    @Test
    void maxElapsedStartsNoAttemptAfterTheLimit() {
        assertThat(run(failing.retry(Schedule.constant(ofMinutes(25)).maxElapsed(ofHours(1)))))
                .isEqualTo(Result.failure(down));
        assertThat(clock.elapsed()).isEqualTo(ofMinutes(50));
    }

    @Test
    void aTimeoutEndsTheBackoffAtOnceAndKeepsTheLastFailure() {
        Result<String> result = run(failing.retry(Schedule.constant(ofHours(1))).timeout(ofMinutes(90)));

        assertThat(firedLimit(result)).isEqualTo(ofMinutes(90));
        assertThat(((Result.Failure<?>) result).error().getSuppressed()).containsExactly(down);
        assertThat(clock.elapsed()).isEqualTo(ofMinutes(90));
    }

    @Test
    void theEarlierOfTwoTimeoutsFiresWhicheverIsInside() {
        assertThat(firedLimit(run(Effect.never().timeout(ofHours(1)).timeout(ofHours(2)))))
                .isEqualTo(ofHours(1));
        assertThat(firedLimit(run(Effect.never().timeout(ofHours(4)).timeout(ofHours(3)))))
                .isEqualTo(ofHours(3));
        assertThat(clock.elapsed()).isEqualTo(ofHours(4));
    }

    @Test
    void aDeadlineIsAPointInTime() {
        Instant noon = Instant.EPOCH.plus(ofHours(12));

        assertThat(firedLimit(
                        run(Effect.never().deadlineWith(Effect.succeed(noon)).delay(ofHours(2)))))
                .isEqualTo(ofHours(10));
        assertThat(clock.now()).isEqualTo(noon);
    }

    @Test
    void repeatGivesTheLastValueAndTimedMeasuresTheWaits() {
        Effect<Object, Integer> count = Ref.of(0).modify(n -> n + 1);

        assertThat(run(count.repeat(Schedule.constant(ofMinutes(1)).maxRetries(3))
                        .timed()))
                .isEqualTo(Result.success(Pair.of(ofMinutes(3), 4)));
    }

    @RepeatedTest(20)
    void parallelSleepsOverlapAndTheShorterWinsARace() {
        Effect<Object, String> slow = Effect.succeed("slow").delay(ofHours(2));
        Effect<Object, String> fast = Effect.succeed("fast").delay(ofHours(1));

        assertThat(run(Effect.race(slow, fast).timed())).isEqualTo(Result.success(Pair.of(ofHours(1), "fast")));
        assertThat(run(Effect.traversePar(Collections.nCopies(10, slow), 5, effect -> effect)
                        .timed()
                        .map(Pair::first)))
                .isEqualTo(Result.success(ofHours(4)));
    }

    @Test
    void advancePlaysSlowWork() {
        Effect<Object, Unit> slow = Effect.perform(() -> clock.advance(ofSeconds(2)));

        assertThat(firedLimit(run(slow.then(failing).timeout(ofSeconds(1))))).isEqualTo(ofSeconds(1));
        assertThat(attempts).isEmpty();
    }
}
