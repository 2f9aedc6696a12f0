package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.LONG;
import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.hang;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class CancellationTest {

    private final ManualClock clock = new ManualClock();
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);

    private Effect<Object, String> note(String event) {
        return Effect.perform(() -> events.add(event)).as(event);
    }

    @AfterEach
    void noInterruptIsLeft() {
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aTimeoutInterruptsBlockingWorkOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        Effect<Object, Unit> blocking = Effect.perform(() -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            started.await();
        });

        assertThat(error(blocking.timeout(Duration.ofMillis(20))))
                .isInstanceOf(EffectTimeoutException.class)
                .hasMessage("The effect timed out after 20 ms");
    }

    @Test
    void aLateLastStepKeepsItsValueButNothingNewStarts() {
        assertThat(clock.run(clock.late(1).map(n -> n + 1).timeout(LONG))).isEqualTo(Result.success(2));
        assertThat(error(clock.run(clock.late(1).then(note("next")).timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).isEmpty();
    }

    @Test
    void withNoTimeTheBodyDoesNotStart() {
        assertThat(error(note("a").timeout(Duration.ofSeconds(-1)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(error(note("b").deadline(Instant.EPOCH))).isInstanceOf(EffectTimeoutException.class);
        assertThat(events).isEmpty();
        assertThat(value(note("c").deadline(Instant.MAX))).isEqualTo("c");
    }

    @Test
    void insideACancelledRegionOnlyFinalizersRunAndOutsideRecoveryWorks() {
        Effect<Object, String> effect = clock.late(1)
                .then(note("next"))
                .recover(Exception.class, e -> "recovered")
                .orElse(note("orElse"))
                .tapFailure(e -> note("tapFailure"))
                .retry(Schedule.constant(Duration.ZERO))
                .ensuring(note("finalizer"))
                .timeout(LONG)
                .recoverWith(EffectTimeoutException.class, e -> note("outside"));

        assertThat(clock.run(effect)).isEqualTo(Result.success("outside"));
        assertThat(events).containsExactly("finalizer", "outside");
    }

    @Test
    void whatStoppedWorkThrowsIsSuppressedInTheTimeout() {
        IOException closed = new IOException("socket closed");

        assertThat(error(clock.run(clock.late(1)
                        .peek(n -> {
                            throw closed;
                        })
                        .timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class)
                .hasSuppressedException(closed);
    }

    @Test
    void whenBothTimeoutsHaveFiredTheEarlierIsTheError() {
        Effect<Object, Unit> stuck = Effect.perform(() -> {
            clock.fire(1);
            clock.fire(0);
            started.await();
        });

        assertThat(error(clock.run(stuck.timeout(Duration.ofSeconds(1)).timeout(LONG))))
                .hasMessageContaining(" 1000 ms");
    }

    @Test
    void aTimeoutsInterruptThatAResultCaughtIsStillTheTimeout() {
        Effect<Object, Result<String>> eager = Effect.attempt(() -> Result.attempt(this::interruptedWait));

        assertThat(clock.run(eager.timeout(LONG).flatMap(Effect::fromResult).orElse(note("fallback"))))
                .isEqualTo(Result.success("fallback"));
    }

    @Test
    void aTimeoutsInterruptInsideAListOfResultsIsTheTimeoutAndNeverCancelsTheRun() {
        Effect<Object, List<Result<String>>> results = Effect.traverse(
                List.of(false, true),
                blocks -> Effect.attempt(() -> Result.attempt(() -> blocks ? interruptedWait() : "quick")));
        Effect<Object, List<String>> replayed =
                results.timeout(LONG).map(all -> Result.sequence(all).getOrThrow());

        assertThat(clock.run(replayed.recover(EffectTimeoutException.class, timeout -> List.of("recovered"))))
                .isEqualTo(Result.success(List.of("recovered")));
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anInterruptThatIsCaughtByHandAndHiddenInAnyObjectIsTheTimeoutToo() {
        Effect<Object, Callable<String>> hiding = Effect.attempt(() -> {
            try {
                return Result.success(interruptedWait())::getOrThrow;
            } catch (InterruptedException interrupt) {
                return Result.<String>failure(interrupt)::getOrThrow;
            }
        });

        assertThat(error(clock.run(hiding.timeout(LONG).map(Callable::call))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aResultRecoversFromATimeoutsInterruptOnlyOutsideItsRegion() {
        Effect<Object, Result<String>> inside =
                Effect.attempt(() -> Result.attempt(this::interruptedWait).orElse(Result.success("inside")));

        assertThat(clock.run(inside.timeout(LONG).map(result -> result.orElse(Result.success("outside")))))
                .isEqualTo(Result.success(Result.success("outside")));
    }

    @Test
    void anInterruptFromOutsideStaysItselfInAResultAlsoAfterATimeout() {
        Effect<Object, Result<String>> outside = Effect.attempt(() -> Result.attempt(() -> {
            throw new InterruptedException();
        }));

        Result<String> caught = clock.run(Effect.attempt(this::interruptedWait)
                        .timeout(LONG)
                        .result()
                        .then(outside))
                .getOrThrow();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(error(caught)).isInstanceOf(InterruptedException.class);
    }

    private String interruptedWait() throws InterruptedException {
        clock.fire(0);
        started.await();
        return "never";
    }

    @Test
    void theInterruptOfAFuturesOwnThreadIsAnOrdinaryFailure() {
        Effect<Object, String> interrupted =
                Effect.fromFuture(() -> CompletableFuture.failedFuture(new InterruptedException()));

        assertThat(value(interrupted.orElse(note("fallback")))).isEqualTo("fallback");
    }

    @Test
    void catchingACancellationInGenDoesNotUndoIt() {
        Effect<Object, String> swallowing = Effect.gen(
                Object.class,
                steps -> Result.attempt(() -> steps.bind(clock.late(1).then(note("a"))))
                        .getOrElse("swallowed"));

        assertThat(error(clock.run(swallowing.timeout(LONG)))).isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void aStepReadsItsRun() {
        Effect<Object, Optional<Duration>> left = Effect.usingRun(Run::timeLeft);
        Effect<Object, Optional<Exception>> why = Effect.usingRun(run -> {
            assertThat(run.isCancelled()).isFalse();
            clock.fire(0);
            assertThat(run.isCancelled()).isTrue();
            assertThatThrownBy(run::throwIfCancelled).isInstanceOf(EffectTimeoutException.class);
            events.add(run.cancellation().orElseThrow().getMessage());
            return run.cancellation();
        });

        assertThat(clock.run(Effect.zip(left.timeout(LONG.multipliedBy(2)).timeout(LONG), left, Pair::of))
                        .getOrThrow())
                .isEqualTo(Pair.of(Optional.of(LONG), Optional.empty()));
        assertThat(clock.run(left.uncancellable().timeout(LONG)).getOrThrow()).isEmpty();
        assertThat(error(clock.run(why.timeout(LONG)))).hasMessage(events.get(0));
    }

    @Test
    void uncancellableWorkFinishesUninterruptedAndKeepsItsOwnTimeouts() {
        Effect<Object, String> shielded = clock.late(1)
                .then(Effect.sleep(Duration.ofMillis(1)))
                .then(note("finished"))
                .uncancellable();

        assertThat(error(clock.run(shielded.then(note("next")).timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("finished");
        assertThat(error(Effect.never().timeout(Duration.ofMillis(1)).uncancellable()))
                .isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void foreignCodeCanShieldItselfAndTheShieldEndsWithItsStep() {
        Effect<Object, Unit> commit = Effect.usingRun(run -> {
            clock.fire(0);
            Run.Registration unused = run.uncancellable();
            events.add("interrupted=" + Thread.currentThread().isInterrupted());
            return Unit.INSTANCE;
        });

        assertThat(error(clock.run(commit.then(note("next")).timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("interrupted=false");
    }

    @Test
    void aCancelHookStopsACallThatIgnoresInterrupts() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Effect<Object, Object> accept = Effect.usingRun(run -> {
                run.onCancel(server::close);
                clock.fire(0);
                return server.accept();
            });

            assertThat(error(clock.run(accept.timeout(LONG)))).isInstanceOf(EffectTimeoutException.class);
            assertThat(server.isClosed()).isTrue();
        }
    }

    @Test
    void onAnyCancelAlsoHearsEachTimeoutInsideItsStep() {
        Effect<Object, Object> timedOut =
                clock.late(1).then(Effect.never()).timeout(LONG).orElse(note("recovered"));
        Effect<Object, Object> holding = Effect.gen(Object.class, steps -> {
            steps.onAnyCancel(() -> events.add("hook"));
            return steps.bind(timedOut.then(timedOut));
        });

        assertThat(clock.run(holding.then(timedOut)).isSuccess()).isTrue();
        assertThat(events).containsExactly("hook", "recovered", "hook", "recovered", "recovered");
    }

    @Test
    void aCancelHookEndsWithItsStep() {
        Effect<Object, Object> registering = Effect.usingRun(run -> run.onCancel(() -> events.add("hook")));

        assertThat(error(clock.run(
                        registering.then(clock.late(1)).then(Effect.never()).timeout(LONG))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).isEmpty();
    }

    @Test
    void aTimeoutThatRacesWithCompletionLeavesNoInterruptAndNoTimer() {
        int timersBefore = SystemClock.INSTANCE.pendingTimers();
        for (int i = 0; i < 3000; i++) {
            Result<Unit> unused =
                    run(Effect.perform(() -> LockSupport.parkNanos(30_000)).timeout(Duration.ofNanos(1 + i * 50L)));
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            assertThat(value(Effect.succeed(i).timeout(LONG))).isEqualTo(i);
        }
        assertThat(SystemClock.INSTANCE.pendingTimers()).isLessThanOrEqualTo(timersBefore);
    }

    @Test
    void anInterruptFromOutsideCancelsTheRunAndStaysSet() {
        Effect<Object, Unit> interrupted = Effect.perform(() -> {
            Thread.currentThread().interrupt();
            started.await();
        });
        Effect<Object, String> effect = interrupted
                .as("no")
                .retry(Schedule.constant(Duration.ZERO))
                .timeout(LONG)
                .orElse(note("orElse"))
                .ensuring(Effect.sleep(Duration.ofMillis(1)).then(note("finalizer")));

        assertThat(error(effect))
                .isInstanceOf(EffectCancelledException.class)
                .hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(events).containsExactly("finalizer");
    }

    @Test
    void anInterruptFromOutsideSurvivesATimeoutThatFiresAfterIt() {
        Effect<Object, Unit> both = Effect.perform(() -> {
            Thread.currentThread().interrupt();
            clock.fire(0);
        });

        assertThat(error(clock.run(both.timeout(LONG).then(note("next")))))
                .isInstanceOf(EffectCancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void endlessLoopsCanBeCancelled() {
        Duration brief = Duration.ofMillis(5);

        assertThat(error(Effect.tailRec(0, n -> Effect.succeed(Either.left(n))).timeout(brief)))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(error(Effect.unit().repeat(Schedule.constant(Duration.ZERO)).timeout(brief)))
                .isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void fromFutureUnwrapsItsFailureAndCancelsItsFuture() {
        IOException boom = new IOException();
        CompletableFuture<String> pending = new CompletableFuture<>();

        assertThat(value(Effect.fromFuture(() -> CompletableFuture.supplyAsync(() -> 1))))
                .isEqualTo(1);
        assertThat(error(Effect.fromFuture(
                        () -> CompletableFuture.failedFuture(boom).thenApply(x -> x))))
                .isSameAs(boom);
        Effect<Object, String> waiting = Effect.fromFuture(() -> {
            clock.fire(0);
            return pending;
        });
        assertThat(error(clock.run(waiting.timeout(LONG)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(pending).isCancelled();
    }

    @Test
    void aHandleIsDoneOnlyOnceTheFinalizersHaveRun() throws InterruptedException {
        CountDownLatch finalizing = new CountDownLatch(1);
        CountDownLatch proceed = new CountDownLatch(1);
        EffectCancelledException cause = new EffectCancelledException("client left", null);
        RunHandle<Object> handle = hang(started)
                .ensuring(Effect.perform(finalizing::countDown).then(Effect.perform(proceed::await)))
                .runAsync(Unit.INSTANCE);

        started.await();
        handle.cancel(cause);
        finalizing.await();
        assertThat(handle.isDone()).isFalse();
        proceed.countDown();
        assertThat(error(handle.await())).isSameAs(cause);
    }

    @Test
    void aRunThatIsCancelledInTheQueueNeverStarts() throws InterruptedException {
        List<Runnable> queue = new ArrayList<>();
        RunHandle<String> handle =
                EffectRunner.builder().executor(queue::add).build().runAsync(note("a"));

        handle.cancel();
        assertThat(error(handle.await())).isInstanceOf(EffectCancelledException.class);
        queue.forEach(Runnable::run);
        assertThat(events).isEmpty();
    }

    @Test
    void aRejectionIsTheFailureOfAnAsynchronousRunAndAnErrorIsThrown() throws InterruptedException {
        EffectRunner full = EffectRunner.builder()
                .executor(task -> {
                    throw new RejectedExecutionException();
                })
                .build();
        RunHandle<Object> fatal = Effect.attempt(() -> {
                    throw new AssertionError("fatal");
                })
                .runAsync(Unit.INSTANCE);

        assertThat(error(full.runAsync(note("a")).await())).isInstanceOf(RejectedExecutionException.class);
        assertThatThrownBy(fatal::await).hasMessage("fatal");
    }

    @Test
    void closingARunnerWaitsForFinalizersAndRefusesNewRuns() throws InterruptedException {
        EffectRunner runner = EffectRunner.builder().build();
        RunHandle<Object> handle = runner.runAsync(hang(started).ensuring(note("finalizer")));

        started.await();
        runner.close();
        assertThat(events).containsExactly("finalizer");
        assertThat(error(handle.await())).hasMessageContaining("shutting down");
        assertThat(error(runner.runAsync(note("late")).await())).hasMessageContaining("shutting down");
    }
}
