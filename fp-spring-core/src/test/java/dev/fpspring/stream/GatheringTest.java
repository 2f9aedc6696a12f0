package dev.fpspring.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Schedule;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What {@code batch} and {@code mapPar} hold when a transaction begins or ends, or the producer fails. */
@Timeout(60)
class GatheringTest {
    private static final Schedule AT_ONCE = Schedule.constant(Duration.ZERO);

    private final IOException boom = new IOException("boom");
    private final EffectStream<Object, Integer> failing = EffectStream.fromEffect(Effect.fail(boom));
    private final List<String> events = new ArrayList<>();

    private static <A> Result<List<A>> all(EffectStream<Object, A> stream) {
        return stream.toList().run(Unit.INSTANCE);
    }

    private Result<Unit> noteAll(EffectStream<Object, ?> stream) {
        return stream.forEach(element -> Effect.perform(() -> events.add(element.toString())))
                .run(Unit.INSTANCE);
    }

    private Effect<Object, Unit> transaction(Effect<Object, Unit> consumption) {
        return consumption.logEntryExit(
                () -> events.add("begin"), (begun, outcome) -> events.add(outcome.isSuccess() ? "commit" : "rollback"));
    }

    private EffectStream<Object, Integer> failingOnce() {
        AtomicBoolean failed = new AtomicBoolean();
        return EffectStream.of(0).flatMap(zero -> failed.getAndSet(true) ? EffectStream.of() : failing);
    }

    private EffectStream<Object, Integer> source(SplittableRandom random, int depth) {
        if (depth == 0) {
            return EffectStream.fromIterable(
                    random.ints(random.nextInt(4), 0, 100).boxed().toList());
        }
        EffectStream<Object, Integer> inner = source(random, depth - 1);
        return switch (random.nextInt(7)) {
            case 0 -> inner.within(this::transaction);
            case 1 ->
                inner.concat(failingOnce()).within(work -> transaction(work).retry(AT_ONCE));
            case 2 -> inner.concat(source(random, depth - 1));
            case 3 -> EffectStream.of(1, 2).flatMap(n -> inner);
            case 4 -> inner.recoverWith(IOException.class, error -> EffectStream.of(-1));
            case 5 -> inner.concat(failingOnce());
            default -> inner.ensuring(Effect.unit());
        };
    }

    private List<String> history(long seed, UnaryOperator<EffectStream<Object, Integer>> gathering) {
        events.clear();
        events.add(
                noteAll(gathering.apply(source(new SplittableRandom(seed), 5))).toString());
        return List.copyOf(events);
    }

    @Test
    void gatheringChangesNeitherTheElementsNorTheTransactionInWhichEachIsHandled() {
        for (long seed = 0; seed < 1000; seed++) {
            List<String> direct = history(seed, stream -> stream);

            assertThat(history(seed, stream -> stream.batch(3).flatMap(EffectStream::fromIterable)))
                    .as("batch, seed %d", seed)
                    .isEqualTo(direct);
            assertThat(history(
                            seed,
                            stream -> stream.mapPar(2, Effect::succeed).batch(5).flatMap(EffectStream::fromIterable)))
                    .as("mapPar and batch, seed %d", seed)
                    .isEqualTo(direct);
        }
    }

    @Test
    void aBatchGoesOnAcrossResourcesButNotAcrossWithin() {
        EffectStream<Object, Integer> pair = EffectStream.of(1, 2);

        assertThat(all(pair.flatMap(n -> pair.ensuring(Effect.unit())).batch(3)))
                .isEqualTo(Result.success(List.of(List.of(1, 2, 1), List.of(2))));
        assertThat(all(pair.concat(pair.within(this::transaction)).concat(pair).batch(3)))
                .isEqualTo(Result.success(List.of(List.of(1, 2), List.of(1, 2), List.of(1, 2))));
    }

    @Test
    void aTimeoutOfWithinLeavesNothingToBeHandledOutsideIt() {
        EffectStream<Object, List<Integer>> stalled = EffectStream.of(1, 2)
                .concat(EffectStream.fromEffect(Effect.never()))
                .within(work -> transaction(work).timeout(Duration.ofMillis(300)))
                .batch(10);

        assertThatThrownBy(noteAll(stalled)::getOrThrow).isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("begin", "rollback");
    }

    @Test
    void aFailureInTheLastWindowIsNotHiddenByRecoveryFromTheProducers() {
        IllegalStateException own = new IllegalStateException();

        assertThat(all(EffectStream.of(1)
                        .concat(failing)
                        .mapPar(4, n -> Effect.<Object, Integer>fail(own))
                        .recoverWith(IOException.class, error -> EffectStream.of())))
                .isEqualTo(Result.failure(own));
        assertThat(own.getSuppressed()).contains(boom);
    }

    @Test
    void aStopInTheLastBatchHolds() {
        assertThat(all(EffectStream.of(1)
                        .within(this::transaction)
                        .concat(EffectStream.of(2, 3))
                        .batch(2)
                        .take(1)))
                .isEqualTo(Result.success(List.of(List.of(1))));
        assertThat(all(EffectStream.of(1)
                        .ensuring(Effect.fail(boom))
                        .recoverWith(IOException.class, error -> EffectStream.of(2, 3))
                        .batch(2)
                        .take(1)))
                .isEqualTo(Result.failure(boom));
    }

    @Test
    void aRetryCannotSucceedWithoutAConsumer() {
        assertThat(noteAll(EffectStream.of(1)
                        .concat(failingOnce())
                        .within(work -> transaction(work).retry(AT_ONCE))
                        .batch(2)
                        .take(1)))
                .isEqualTo(Result.failure(boom));
        assertThat(events).doesNotContain("commit");

        Effect<Object, List<Integer>> commit = failingOnce().toList();
        assertThatThrownBy(noteAll(EffectStream.of(1, 2)
                        .within(work -> work.then(commit).retry(AT_ONCE))
                        .take(1))::getOrThrow)
                .hasMessageContaining("again after its consumer had stopped");
    }
}
