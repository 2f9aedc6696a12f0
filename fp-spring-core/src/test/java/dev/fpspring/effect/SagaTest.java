package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.hang;
import static dev.fpspring.effect.Runs.run;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.observation.EffectCounters;
import dev.fpspring.observation.Outcome;
import dev.fpspring.observation.Telemetry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;

@Timeout(30)
class SagaTest {

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Exception outage = new IOException("outage");

    private Effect<Object, String> note(String text) {
        return Effect.attempt(() -> {
            log.add(text);
            return text;
        });
    }

    private Effect<Object, String> undo(String step) {
        return note("undo " + step);
    }

    private Effect<Object, String> twoStepsThen(Effect<Object, String> last) {
        return Effect.saga(Object.class, saga -> {
            saga.step(note("a"), this::undo);
            saga.bind(note("plain"));
            saga.step(note("b"), this::undo);
            return saga.step(last, this::undo);
        });
    }

    @Test
    void aSuccessUndoesNothing() {
        assertThat(value(twoStepsThen(note("c")))).isEqualTo("c");
        assertThat(log).containsExactly("a", "plain", "b", "c");
    }

    @Test
    void eachRunUndoesItsCompletedStepsInReverseAndNotTheFailedOne() {
        Effect<Object, String> saga = twoStepsThen(Effect.fail(outage));
        for (int i = 0; i < 2; i++) {
            log.clear();
            assertThat(error(saga)).isSameAs(outage);
            assertThat(log).containsExactly("a", "plain", "b", "undo b", "undo a");
        }
    }

    @Test
    void anErrorUndoesAndPropagates() {
        AssertionError bug = new AssertionError();
        assertThatThrownBy(() -> run(twoStepsThen(Effect.attempt(() -> {
                    throw bug;
                }))))
                .isSameAs(bug);
        assertThat(log).endsWith("undo b", "undo a");
    }

    @Test
    void aFailedUndoSkipsNoOtherAndIsSuppressedLoggedAndCounted() {
        List<String> counted = new ArrayList<>();
        EffectRunner runner = EffectRunner.builder()
                .telemetry(Telemetry.builder()
                        .counters(new EffectCounters() {
                            @Override
                            public void tap(String message, Outcome outcome) {}

                            @Override
                            public void retry(String name) {}

                            @Override
                            public void undoFailed(String name) {
                                counted.add(name);
                            }
                        })
                        .build())
                .build();
        var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.fpspring.effect.saga");
        ListAppender<ILoggingEvent> records = new ListAppender<>();
        records.start();
        logger.addAppender(records);
        Effect<Object, Object> saga = Effect.saga(Object.class, steps -> {
            steps.step(note("a"), this::undo);
            steps.step(note("b"), b -> Effect.never().timeout(Duration.ofMillis(1)));
            steps.step(note("c"), c -> {
                throw new IllegalStateException();
            });
            throw outage;
        });

        assertThat(error(runner.run(saga.logEntryExit("checkout")))).isSameAs(outage);

        logger.detachAppender(records);
        assertThat(outage.getSuppressed())
                .hasExactlyElementsOfTypes(IllegalStateException.class, EffectTimeoutException.class);
        assertThat(log).endsWith("undo a");
        assertThat(counted).containsExactly("checkout", "checkout");
        assertThat(records.list).map(event -> event.getLevel().toString()).containsExactly("ERROR", "ERROR");
    }

    @Test
    void cancellationStopsAStepButNoUndo() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        RunHandle<Object> handle = Effect.saga(Object.class, saga -> {
                    saga.step(note("a"), a -> undo(a).delay(Duration.ofMillis(5)));
                    return saga.<Object>step(hang(started), never -> undo("hang"));
                })
                .runAsync(Unit.INSTANCE);
        started.await();
        handle.cancel();

        assertThat(error(handle.await())).isInstanceOf(EffectCancelledException.class);
        assertThat(log).containsExactly("a", "undo a");
    }

    @Test
    void aStepThatCompletesLateIsUndone() {
        Effect<Object, String> late = Effect.usingRun(run -> {
            while (!run.isCancelled()) {
                Thread.onSpinWait();
            }
            return "late";
        });
        Effect<Object, String> saga = Effect.saga(Object.class, steps -> {
            steps.step(late, this::undo);
            return steps.bind(note("next"));
        });

        assertThat(error(saga.timeout(Duration.ofMillis(100)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(log).containsExactly("undo late");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void howeverItIsTimedAllStepsStandOrNone() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            AtomicInteger standing = new AtomicInteger();
            Effect<Object, Unit> saga = Effect.saga(Object.class, steps -> {
                for (int i = 0; i < 5; i++) {
                    steps.step(
                            Effect.perform(() -> {
                                LockSupport.parkNanos(1);
                                standing.incrementAndGet();
                            }),
                            done -> Effect.attempt(standing::decrementAndGet));
                }
                return Unit.INSTANCE;
            });
            Result<Unit> result = run(saga.timeout(Duration.ofNanos(random.nextInt(400_000))));
            assertThat(standing).hasValue(result.isSuccess() ? 5 : 0);
        }
    }
}
