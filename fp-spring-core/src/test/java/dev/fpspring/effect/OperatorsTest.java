package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.hang;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class OperatorsTest {

    private final List<Integer> seen = new ArrayList<>();
    private final Exception outage = new IOException("outage");

    @Test
    void whenRunsOnlyIfItsConditionHolds() {
        assertThat(value(Effect.when(false, Effect.fail(outage)))).isEqualTo(Unit.INSTANCE);
        assertThat(value(Effect.when(true, Effect.attempt(() -> seen.add(1))))).isEqualTo(Unit.INSTANCE);
        assertThat(seen).containsExactly(1);
    }

    @Test
    void forEachGoesInOrderUpToTheFirstFailure() {
        assertThat(error(Effect.forEach(
                        List.of(1, 2, 3, 4), n -> n == 3 ? Effect.fail(outage) : Effect.attempt(() -> seen.add(n)))))
                .isSameAs(outage);
        assertThat(seen).containsExactly(1, 2);
    }

    @Test
    void forEachTakesNoStackAndCanBeCancelled() {
        assertThat(value(Effect.forEach(
                        Collections.nCopies(200_000, 1), n -> Effect.succeed(n).map(m -> m))))
                .isEqualTo(Unit.INSTANCE);
        assertThat(error(Effect.forEach(List.of(1, 2), n -> Effect.never()).timeout(Duration.ofMillis(1))))
                .isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void foldTakesEitherOutcomeButNeitherItsOwnFailureNorACancellation() {
        assertThat(value(Effect.succeed(1).fold(Exception::getMessage, n -> "got " + n)))
                .isEqualTo("got 1");
        assertThat(value(Effect.fail(outage).fold(Exception::getMessage, n -> "got " + n)))
                .isEqualTo("outage");
        assertThat(error(Effect.succeed(1).fold(Exception::getMessage, n -> {
                    throw outage;
                })))
                .isSameAs(outage);
        assertThat(error(Effect.never().fold(e -> 0, n -> 1).timeout(Duration.ofMillis(1))))
                .isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void aRecoveryOfSeveralTypesTakesOnlyThose() {
        var types = List.of(IOException.class, IllegalStateException.class);
        Exception other = new IllegalArgumentException();
        for (Exception error : List.of(new FileNotFoundException("x"), new IllegalStateException("x"), other)) {
            Result<String> expected = error.equals(other) ? Result.failure(other) : Result.success("x");
            assertThat(run(Effect.<Object, String>fail(error).recover(types, Exception::getMessage)))
                    .isEqualTo(expected);
            assertThat(run(Effect.<Object, String>fail(error).recoverWith(types, e -> Effect.succeed(e.getMessage()))))
                    .isEqualTo(expected);
            assertThat(Result.<String>failure(error).recover(types, Exception::getMessage))
                    .isEqualTo(expected);
        }
        assertThatThrownBy(() -> Effect.unit().recover(List.of(), e -> Unit.INSTANCE))
                .hasMessageContaining("at least one");
    }

    @Test
    void raceSuccessOutlastsAFailureOnEitherSide() {
        for (int i = 0; i < 500; i++) {
            assertThat(value(Effect.raceSuccess(Effect.fail(outage), Effect.attempt(() -> 1))))
                    .isEqualTo(1);
            assertThat(value(Effect.raceSuccess(Effect.attempt(() -> 1), Effect.fail(outage))))
                    .isEqualTo(1);
        }
        assertThat(value(Effect.raceSuccess(Effect.succeed(1).delay(Duration.ofMillis(30)), Effect.fail(outage))))
                .isEqualTo(1);
    }

    @Test
    void raceSuccessCancelsTheLoserAndWaitsForItsFinalizer() {
        CountDownLatch started = new CountDownLatch(1);
        assertThat(value(Effect.raceSuccess(
                        hang(started).ensuring(Effect.attempt(() -> seen.add(1))), Effect.perform(started::await))))
                .isEqualTo(Unit.INSTANCE);
        assertThat(seen).containsExactly(1);
    }

    @Test
    void raceSuccessKeepsBothFailures() {
        Exception second = new IllegalStateException();
        Exception failure = error(Effect.raceSuccess(Effect.fail(outage), Effect.fail(second)));
        assertThat(List.of(failure, failure.getSuppressed()[0])).containsExactlyInAnyOrder(outage, second);
    }

    @Test
    void raceSuccessEndsWithATimeoutOrAnError() {
        assertThat(error(Effect.raceSuccess(Effect.fail(outage), Effect.never()).timeout(Duration.ofMillis(20))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThatThrownBy(() -> run(Effect.raceSuccess(Effect.never(), Effect.attempt(() -> {
                    throw new AssertionError("bug");
                }))))
                .hasMessage("bug");
    }
}
