package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** A wait behind the executor's own stop phase would take 30 seconds, and so exceed the time limit. */
@Timeout(20)
class EffectRunnerLifecycleTest {

    private final List<String> events = new CopyOnWriteArrayList<>();
    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LifecycleAutoConfiguration.class,
                    TaskExecutionAutoConfiguration.class,
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class))
            .withBean(
                    "pool",
                    DisposableBean.class,
                    () -> () -> events.add("destroyed"),
                    definition -> definition.setLazyInit(true));

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void closingCancelsRunsAndWaitsForTheirFinalizersBeforeAnyBeanIsDestroyed(String awaitTermination) {
        application
                .withPropertyValues(
                        "spring.task.execution.shutdown.await-termination=" + awaitTermination,
                        "spring.task.execution.shutdown.await-termination-period=30s")
                .run(beans -> {
                    EffectRunner runner = beans.getBean(EffectRunner.class);
                    RunHandle<Unit> run = startEndless(runner);
                    beans.getBean("pool");

                    beans.close();

                    assertThat(events).containsExactly("finalized", "destroyed");
                    assertThatThrownBy(run.await()::getOrThrow)
                            .isInstanceOf(EffectCancelledException.class)
                            .hasMessageContaining("shutting down");
                    assertThat(runner.runAsync(Effect.unit()).await().isSuccess())
                            .isFalse();
                });
    }

    @Test
    void aStoppedApplicationCancelsItsRunsAndCanStartAgain() {
        application.run(beans -> {
            EffectRunner runner = beans.getBean(EffectRunner.class);
            RunHandle<Unit> run = startEndless(runner);

            beans.stop();
            assertThat(run.isDone()).isTrue();
            beans.start();

            assertThat(runner.runAsync(Effect.succeed(1)).await()).isEqualTo(Result.success(1));
        });
    }

    @Test
    void aFinalizerThatHangsHoldsUpTheShutdownOnlyForThePhasesTimeLimit() {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        application
                .withPropertyValues("spring.lifecycle.timeout-per-shutdown-phase=50ms")
                .run(beans -> {
                    RunHandle<Unit> run = beans.getBean(EffectRunner.class)
                            .runAsync(Effect.perform(started::countDown)
                                    .then(Effect.<Object, Unit>never())
                                    .ensuring(Effect.perform(() -> {
                                        while (release.getCount() > 0) {
                                            Thread.interrupted();
                                            LockSupport.parkNanos(1_000_000);
                                        }
                                    })));
                    started.await();

                    beans.close();

                    assertThat(run.isDone()).isFalse();
                    release.countDown();
                });
    }

    record FailingStart(EffectRunner runner, EffectRunnerLifecycleTest test) implements SmartInitializingSingleton {
        @Override
        public void afterSingletonsInstantiated() {
            Result<RunHandle<Unit>> started = Result.attempt(() -> test.startEndless(runner));
            throw new IllegalStateException("started " + started.isSuccess());
        }
    }

    @Test
    void anApplicationThatFailsToStartCancelsItsRunsToo() {
        application
                .withBean(EffectRunnerLifecycleTest.class, () -> this)
                .withBean(FailingStart.class)
                .run(beans -> {
                    assertThat(beans).getFailure().hasMessage("started true");
                    assertThat(events).containsExactly("finalized");
                });
    }

    private RunHandle<Unit> startEndless(EffectRunner runner) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Effect<Object, Unit> endless = Effect.perform(started::countDown).then(Effect.never());
        RunHandle<Unit> run = runner.runAsync(
                endless.ensuring(Effect.sleep(Duration.ofMillis(20)).peek(slept -> events.add("finalized"))));
        started.await();
        return run;
    }
}
