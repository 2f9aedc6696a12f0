package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.context.ContextResolutionException;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

@Timeout(20)
class FpEffectAutoConfigurationTest {

    record Greeting(StringBuilder text) {}

    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    TaskExecutionAutoConfiguration.class,
                    FpContextAutoConfiguration.class,
                    FpEffectAutoConfiguration.class));

    @Test
    void theRunnerFillsTheContextFromBeans() {
        application
                .withBean(StringBuilder.class, () -> new StringBuilder("hello"))
                .run(beans -> assertThat(beans.getBean(EffectRunner.class)
                                .run(Greeting.class, Effect.using(c -> c.text().toString())))
                        .isEqualTo(Result.success("hello")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPropertyDecidesWhetherFailuresShowTheirPlaces(boolean on) {
        application.withPropertyValues("fp.stack-traces.places=" + on).run(beans -> {
            Effect<Object, Integer> failing =
                    Effect.<Object, String>succeed("two").map(Integer::parseInt);

            assertThat(beans.getBean(EffectRunner.class)
                            .run(failing)
                            .<Boolean>fold(
                                    error -> Arrays.toString(error.getStackTrace())
                                            .contains("effect.map/"),
                                    value -> null))
                    .isEqualTo(on);
        });
    }

    @Test
    void aContextThatCannotBeMadeIsTheRunsFailure() {
        application.run(beans -> {
            Result<Unit> result = beans.getBean(EffectRunner.class).run(Greeting.class, Effect.unit());

            assertThatThrownBy(result::getOrThrow)
                    .isInstanceOf(ContextResolutionException.class)
                    .hasMessageContaining("member:  text");
        });
    }

    @Test
    void threadsKeepTheApplicationsPrefix() {
        application
                .withPropertyValues("spring.task.execution.thread-name-prefix=shop-")
                .run(beans -> assertThat(branchThread(beans).getName()).startsWith("shop-"));
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void branchesRunOnVirtualThreadsWhenTheApplicationTurnsThemOn() {
        application
                .withPropertyValues("spring.threads.virtual.enabled=true")
                .run(beans -> assertThat(branchThread(beans).toString())
                        .startsWith("VirtualThread")
                        .contains("task-"));
    }

    @Test
    void branchesRunOnTheExecutorThatMadeBootsBackOff() {
        application
                .withBean("own", Executor.class, () -> new SimpleAsyncTaskExecutor("own-"))
                .run(beans -> assertThat(branchThread(beans).getName()).startsWith("own-"));
    }

    @Test
    void withSeveralExecutorsOrOnlyASchedulerBranchesRunOnTheLibrarysThreads() {
        application
                .withBean("one", Executor.class, () -> new SimpleAsyncTaskExecutor("own-"))
                .withBean("two", Executor.class, () -> new SimpleAsyncTaskExecutor("own-"))
                .run(beans -> assertThat(branchThread(beans).getName()).doesNotStartWith("own-"));
        application
                .withBean("own", ThreadPoolTaskScheduler.class)
                .run(beans -> assertThat(branchThread(beans).getName()).doesNotStartWith("own-"));
    }

    @Test
    void aCustomizerSuppliesAnotherExecutor() {
        application
                .withBean(
                        EffectRunnerCustomizer.class,
                        () -> builder -> builder.executor(new SimpleAsyncTaskExecutor("chosen-")))
                .run(beans -> assertThat(branchThread(beans).getName()).startsWith("chosen-"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConcurrencyLimitOfOneNeitherDeadlocksNestedBranchesNorLosesARun(boolean rejects) {
        application
                .withBean(
                        "applicationTaskExecutor",
                        SimpleAsyncTaskExecutor.class,
                        () -> new SimpleAsyncTaskExecutorBuilder()
                                .concurrencyLimit(1)
                                .rejectTasksWhenLimitReached(rejects)
                                .build())
                .run(beans -> {
                    EffectRunner runner = beans.getBean(EffectRunner.class);
                    List<RunHandle<Integer>> runs = Stream.generate(() -> runner.runAsync(leaves(3)))
                            .limit(2)
                            .toList();

                    for (RunHandle<Integer> run : runs) {
                        assertThat(run.await()).isEqualTo(Result.success(8));
                    }
                });
    }

    @Test
    void theRunnerAndTheResolverBackOffForTheApplicationsOwn() {
        EffectRunner runner = EffectRunner.builder().build();
        ContextResolver resolver = new ContextResolver(new DefaultListableBeanFactory());
        application
                .withBean(EffectRunner.class, () -> runner)
                .withBean(ContextResolver.class, () -> resolver)
                .run(beans -> {
                    assertThat(beans).getBean(EffectRunner.class).isSameAs(runner);
                    assertThat(beans).getBean(ContextResolver.class).isSameAs(resolver);
                });
    }

    private static Effect<Object, Integer> leaves(int depth) {
        return depth == 0
                ? Effect.succeed(1)
                : Effect.traversePar(List.of(1, 2), 2, item -> leaves(depth - 1))
                        .map(counts -> counts.get(0) + counts.get(1));
    }

    private static Thread branchThread(ApplicationContext beans) {
        return beans.getBean(EffectRunner.class)
                .run(OtherThread.run(Thread::currentThread))
                .getOrThrow();
    }
}
