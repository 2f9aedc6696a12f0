package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.LONG;
import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.hang;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Monoid;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.observation.Telemetry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;

@Timeout(30)
class ParallelTest {

    private final IOException boom = new IOException("boom");
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final Effect<Object, Unit> afterStart = Effect.perform(started::await);
    private final ExecutorService single = Executors.newSingleThreadExecutor();

    private Effect<Object, String> note(String event) {
        return Effect.perform(() -> events.add(event)).as(event);
    }

    private static EffectRunner on(Executor executor) {
        return EffectRunner.builder().executor(executor).build();
    }

    /** Succeeds only if {@code parties} branches run it at once. */
    private static Effect<Object, Thread> meet(int parties) {
        CyclicBarrier barrier = new CyclicBarrier(parties);
        return Effect.attempt(barrier::await).map(index -> Thread.currentThread());
    }

    @AfterEach
    void noInterruptIsLeft() {
        single.shutdownNow();
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void branchesRunAtOnceAndValuesKeepTheirOrder() {
        Effect<Object, Thread> two = meet(2);
        Effect<Object, Thread> three = meet(3);
        Effect<Object, Thread> four = meet(4);

        assertThatObject(value(Effect.zipPar(two.as("a"), two.as(1), (a, b) -> a + b)))
                .isEqualTo("a1");
        assertThatObject(value(Effect.zipPar(three.as("a"), three.as(1), three.as('c'), (a, b, c) -> a + b + c)))
                .isEqualTo("a1c");
        assertThatObject(value(Effect.zipPar(
                        four.as("a"), four.as(1), four.as('c'), four.as(2L), (a, b, c, d) -> a + b + c + d)))
                .isEqualTo("a1c2");
        assertThat(value(Effect.traversePar(new TreeMap<>(Map.of("x", 1, "y", 2)), 2, n -> two.as(-n))))
                .containsExactly(Map.entry("x", -1), Map.entry("y", -2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFirstFailureCancelsItsSiblingAndWaitsForItsFinalizers(boolean callerFails) {
        IOException ofFinalizer = new IOException("finalizer");
        Effect<Object, Object> failing = afterStart.then(Effect.fail(boom));
        Effect<Object, Object> sibling = hang(started)
                .ensuring(note("finalizer").delay(Duration.ofMillis(5)).then(Effect.fail(ofFinalizer)));

        assertThat(error(Effect.zipPar(callerFails ? failing : sibling, callerFails ? sibling : failing, Pair::of)))
                .isSameAs(boom)
                .hasSuppressedException(ofFinalizer);
        assertThat(events).containsExactly("finalizer");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLoserOfARaceReleasesItsResource(boolean callerWins) {
        Effect<Object, String> winner = afterStart.as("winner");
        Effect<Object, String> loser = Effect.bracket(note("open"), r -> hang(started), (r, outcome) -> note("close"));

        assertThat(value(callerWins ? Effect.race(winner, loser) : Effect.race(loser, winner)))
                .isEqualTo("winner");
        assertThat(events).containsExactly("open", "close");
    }

    @Test
    void aFailureWinsARaceToo() {
        assertThat(error(Effect.race(Effect.never(), Effect.fail(boom)))).isSameAs(boom);
    }

    @Test
    void aTimeoutReachesEveryBranchAndTheyKnowTheDeadline() {
        ManualClock clock = new ManualClock();
        Effect<Object, Object> worker = Effect.usingRun(Run::timeLeft)
                .flatMap(left -> note(left.toString()))
                .then(hang(started))
                .ensuring(note("finalizer"));

        assertThat(error(clock.run(Effect.zipPar(afterStart.then(clock.late(1)), worker, Pair::of)
                        .timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("Optional[PT1H]", "finalizer");
    }

    @Test
    void anInterruptOfTheWaitingCallerCancelsTheBranches() {
        Thread caller = Thread.currentThread();
        Effect<Object, Object> worker = Effect.perform(started::countDown)
                .then(Effect.perform(caller::interrupt))
                .then(Effect.never())
                .ensuring(note("finalizer"));

        assertThat(error(Effect.zipPar(afterStart, worker, Pair::of))).isInstanceOf(EffectCancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(events).containsExactly("finalizer");
    }

    @Test
    void anInterruptedExceptionInAWorkerIsNotSwallowed() {
        Effect<Object, Object> effect = Effect.race(Effect.never(), Effect.fail(new InterruptedException()))
                .orElse(note("swallowed"));

        assertThat(error(effect)).isInstanceOf(EffectCancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anErrorInAWorkerIsThrownByTheCaller() {
        assertThatThrownBy(() -> run(Effect.zipPar(
                        hang(started).ensuring(note("finalizer")),
                        afterStart.map(unit -> {
                            throw new AssertionError("fatal");
                        }),
                        Pair::of)))
                .hasMessage("fatal");
        assertThat(events).containsExactly("finalizer");
    }

    @Test
    void threeNestedLevelsAndARaceFinishOnAnyExecutor() {
        List<Integer> five = List.of(1, 2, 3, 4, 5);
        Effect<Object, Integer> sum = Effect.succeed(1);
        for (int level = 0; level < 3; level++) {
            Effect<Object, Integer> inner = sum;
            sum = Effect.traversePar(five, 5, n -> inner).map(Monoid.intSum()::combineAll);
        }
        Executor rejecting = task -> {
            throw new RejectedExecutionException();
        };
        Executor stalled = task -> {};

        for (Executor executor : List.of(single, rejecting, stalled, Runnable::run)) {
            assertThat(on(executor).run(sum)).isEqualTo(Result.success(125));
            assertThat(on(executor).run(Effect.race(Effect.never(), sum))).isEqualTo(Result.success(125));
        }
    }

    @Test
    void aMillionItemsNeedOnlyMaxConcurrencyTasks() {
        AtomicInteger tasks = new AtomicInteger();
        AtomicInteger running = new AtomicInteger();
        List<Integer> items = IntStream.range(0, 1_000_000).boxed().toList();
        EffectRunner counting = on(task -> {
            tasks.incrementAndGet();
            new Thread(task).start();
        });

        List<Integer> values = counting.run(Effect.traversePar(
                        items,
                        4,
                        n -> Effect.attempt(running::incrementAndGet)
                                .filter(now -> now <= 4, now -> new IllegalStateException(now + " at once"))
                                .peek(now -> running.decrementAndGet())
                                .as(n)))
                .getOrThrow();

        assertThat(values.equals(items)).isTrue();
        assertThat(tasks).hasValueBetween(1, 3);
        assertThatThrownBy(() -> Effect.traversePar(items, 0, Effect::succeed))
                .hasMessageContaining("maxConcurrency must be at least 1");
    }

    @Test
    void branchesSeeTheCallersMdcAndValuesAndLeaveNothingBehind() throws Exception {
        RunKey<String> tenant = RunKey.of("tenant");
        Effect<Object, String> read = meet(2).then(Effect.usingRun(
                run -> MDC.get("user") + run.value(tenant).orElseThrow()));
        MDC.put("user", "u");
        try {
            assertThat(on(single).run(Effect.zipPar(read, read, String::concat).scoped(tenant, "t")))
                    .isEqualTo(Result.success("utut"));
        } finally {
            MDC.clear();
        }

        assertThat(single.submit(() -> MDC.get("user")).get()).isNull();
        assertThat(single.submit(Telemetry::current).get()).isSameAs(Telemetry.logsOnly());
    }

    @Test
    void insideATransactionBranchesStayOnItsThreadUnlessForkingIsAllowedForThatOne() {
        ThreadLocal<String> transaction = new ThreadLocal<>();
        transaction.set("first");
        EffectRunner runner =
                EffectRunner.builder().currentTransaction(transaction::get).build();
        Effect<Object, Thread> thread = Effect.attempt(Thread::currentThread).delay(Duration.ofMillis(5));
        Effect<Object, Thread> two = meet(2);

        assertThat(runner.run(Effect.zipPar(thread, thread, List::of)).getOrThrow())
                .containsOnly(Thread.currentThread());
        assertThat(error(runner.run(Effect.race(thread, thread))))
                .hasMessageContaining("race cannot run inside a transaction");
        assertThat(runner.run(Effect.zipPar(two, two, List::of).allowForking()).getOrThrow())
                .doesNotHaveDuplicates();
        assertThat(error(runner.run(Effect.perform(() -> transaction.set("second"))
                        .then(Effect.race(thread, thread))
                        .allowForking())))
                .hasMessageContaining("inside a transaction");
    }

    @Test
    void aTraversalThatFoundThePoolFullTakesWorkersLater() {
        AtomicInteger offers = new AtomicInteger();
        EffectRunner runner = on(task -> {
            if (offers.incrementAndGet() == 1) {
                throw new RejectedExecutionException();
            }
            single.execute(task);
        });
        Effect<Object, Thread> two = meet(2);

        assertThat(runner
                        .run(Effect.traversePar(
                                List.of(1, 2, 3), 2, n -> n == 1 ? Effect.attempt(Thread::currentThread) : two))
                        .getOrThrow()
                        .stream()
                        .distinct())
                .hasSize(2);
    }
}
