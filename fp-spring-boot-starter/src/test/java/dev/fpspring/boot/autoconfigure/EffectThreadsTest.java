package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.task.ThreadPoolTaskExecutorCustomizer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;

@Timeout(30)
class EffectThreadsTest {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    private final CountDownLatch release = new CountDownLatch(1);
    private final Effect<Object, Thread> thread = Effect.attempt(Thread::currentThread);
    private final Effect<Object, Thread> held = Effect.perform(release::await).then(thread);
    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    TaskExecutionAutoConfiguration.class,
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class));

    @AfterEach
    void clear() {
        TENANT.remove();
    }

    @ParameterizedTest
    @CsvSource({"a=b, 64", "spring.task.execution.pool.core-size=3, 4", "spring.task.execution.pool.core-size=8, 9"})
    void branchesAllRunAtOnceAndCanWaitForTheApplicationsPool(String setting, int count) {
        application.withPropertyValues(setting).run(beans -> {
            CyclicBarrier all = new CyclicBarrier(count);
            Effect<Object, String> branch = Effect.attempt(all::await)
                    .then(Effect.fromFuture(() -> beans.getBean(AsyncTaskExecutor.class)
                            .submitCompletable(() -> Thread.currentThread().getName())));

            assertThat(beans.getBean(EffectRunner.class)
                            .run(Effect.traversePar(Collections.nCopies(count, branch), count, each -> each))
                            .getOrThrow())
                    .hasSize(count)
                    .allMatch(name -> name.matches("task-\\d"));
        });
    }

    @Test
    void aPoolSizeOfTheApplicationsLimitsTheRuns() {
        assertThreads(application.withPropertyValues("spring.task.execution.pool.core-size=2"), 2);
        assertThreads(application.withPropertyValues("spring.task.execution.pool.coreSize=8"), 8);
        assertThreads(
                application.withBean(ThreadPoolTaskExecutorCustomizer.class, () -> pool -> pool.setCorePoolSize(3)), 3);
    }

    @Test
    void theLibrarysCapWinsOverTheApplicationsSizeAndExecutor() {
        assertThreads(
                application.withPropertyValues("spring.task.execution.pool.core-size=2", "fp.executor.max-threads=5"),
                5);
        assertThreads(
                application
                        .withPropertyValues("fp.executor.max-threads=4")
                        .withBean("own", Executor.class, SimpleAsyncTaskExecutor::new),
                4);
    }

    private static void assertThreads(ApplicationContextRunner application, int expected) {
        application.run(beans -> {
            CountDownLatch submitted = new CountDownLatch(1);
            List<RunHandle<Thread>> runs = Stream.generate(() -> beans.getBean(EffectRunner.class)
                            .runAsync(Effect.perform(submitted::await).map(done -> Thread.currentThread())))
                    .limit(20)
                    .toList();
            submitted.countDown();

            assertThat(runs.stream()
                            .map(run -> Result.attempt(run::await).getOrThrow().getOrThrow())
                            .distinct())
                    .hasSize(expected);
        });
    }

    @Test
    void atTheCapTheCallerRunsItsBranchesAndRunsWaitUpToTheBound() {
        application
                .withPropertyValues("fp.executor.max-threads=1", "fp.executor.queue-capacity=1")
                .withBean(SimpleMeterRegistry.class)
                .run(beans -> {
                    EffectRunner runner = beans.getBean(EffectRunner.class);
                    RunHandle<Thread> running = runner.runAsync(held);
                    RunHandle<Thread> waiting = runner.runAsync(thread);

                    assertThat(runner.run(Effect.zipPar(thread, thread, List::of))
                                    .getOrThrow())
                            .containsOnly(Thread.currentThread());
                    assertThatThrownBy(runner.runAsync(thread).await()::getOrThrow)
                            .isInstanceOf(RejectedExecutionException.class)
                            .hasMessageContaining("fp.executor.queue-capacity");
                    assertThat(Stream.of("executor.pool.size", "executor.pool.max", "executor.queued")
                                    .map(name -> beans.getBean(MeterRegistry.class)
                                            .get(name)
                                            .tag("name", "fpExecutor")
                                            .gauge()
                                            .value()))
                            .containsOnly(1.0);
                    release.countDown();
                    assertThat(waiting.await()).isEqualTo(running.await());
                    assertThat(runner.runAsync(thread).await().getOrThrow().getName())
                            .isEqualTo("fp-task-1");
                });
    }

    @Test
    void noRunIsLostWhenManyCallersMeetAtTheCap() {
        application.withPropertyValues("fp.executor.max-threads=2").run(beans -> {
            EffectRunner runner = beans.getBean(EffectRunner.class);
            Effect<Object, Integer> nested =
                    Effect.zipPar(Effect.succeed(1), Effect.succeed(1).delay(Duration.ofNanos(1000)), Integer::sum);

            assertThat(Effect.traversePar(
                                    Collections.nCopies(2000, nested),
                                    8,
                                    each -> Effect.attempt(
                                            () -> runner.runAsync(each).await().getOrThrow()))
                            .run(Unit.INSTANCE)
                            .getOrThrow())
                    .hasSize(2000)
                    .containsOnly(2);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fp.executor.max-threads=1",
                "spring.task.execution.pool.core-size=1",
                "spring.threads.virtual.enabled=true"
            })
    void aTaskDecoratorReachesRunsAndBranchesAndARaceAtTheCap(String setting) {
        TaskDecorator decorator = task -> {
            String tenant = TENANT.get();
            return () -> {
                TENANT.set(tenant);
                try {
                    task.run();
                } finally {
                    TENANT.remove();
                }
            };
        };
        application
                .withPropertyValues(setting)
                .withBean(TaskDecorator.class, () -> decorator)
                .run(beans -> {
                    EffectRunner runner = beans.getBean(EffectRunner.class);
                    TENANT.set("north");

                    assertThat(runner.run(OtherThread.run(TENANT::get))).isEqualTo(Result.success("north"));
                    RunHandle<String> first = runner.runAsync(held.then(Effect.attempt(TENANT::get)));
                    RunHandle<String> queued = runner.runAsync(Effect.attempt(TENANT::get));
                    assertThat(runner.run(Effect.race(Effect.never(), Effect.attempt(TENANT::get))))
                            .isEqualTo(Result.success("north"));
                    release.countDown();
                    assertThat(List.of(first.await(), queued.await())).containsOnly(Result.success("north"));
                });
    }

    @Test
    void theThreadsEndWithTheApplication() throws InterruptedException {
        AtomicReference<Thread> worker = new AtomicReference<>();
        application.run(beans -> worker.set(
                beans.getBean(EffectRunner.class).runAsync(thread).await().getOrThrow()));

        worker.get().join(5000);
        assertThat(worker.get().isAlive()).isFalse();
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void virtualThreadsAreUncappedAndTimed() {
        application
                .withPropertyValues("spring.threads.virtual.enabled=true", "fp.executor.max-threads=1")
                .withBean(SimpleMeterRegistry.class)
                .run(beans -> {
                    CyclicBarrier all = new CyclicBarrier(500);

                    assertThat(beans.getBean(EffectRunner.class)
                                    .run(Effect.traversePar(
                                            Collections.nCopies(500, 0), 500, n -> Effect.attempt(all::await)))
                                    .getOrThrow())
                            .doesNotHaveDuplicates();
                    assertThat(beans.getBean(MeterRegistry.class)
                                    .get("executor.idle")
                                    .tag("name", "fpExecutor")
                                    .timer()
                                    .count())
                            .isEqualTo(499);
                });
    }

    @Test
    void aCapOfNoThreadsStopsTheStartup() {
        application
                .withPropertyValues("fp.executor.max-threads=0")
                .run(beans -> assertThat(beans)
                        .getFailure()
                        .hasRootCauseMessage("fp.executor.max-threads must be at least 1, but is 0"));
    }
}
