package dev.fpspring.it.callbacks;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.aop.LeftException;
import dev.fpspring.data.Either;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.scheduling.config.ScheduledTaskHolder;

@Timeout(15)
class SchedulingTest {

    private final BlockingQueue<Throwable> handled = new LinkedBlockingQueue<>();
    private final ApplicationContextRunner scheduling = BARE.withUserConfiguration(Enabled.class)
            .withBean(ThreadPoolTaskScheduler.class, () -> {
                ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
                scheduler.setPoolSize(2);
                scheduler.setErrorHandler(handled::add);
                return scheduler;
            });

    @Test
    void eachTickRunsTheEffectOnceAndAFixedDelayCountsFromItsEnd() {
        scheduling.withBean(Journal.class).withBean(Ticking.class).run(application -> {
            BlockingQueue<Pair<String, Long>> entries = application.getBean(Journal.class).entries;
            List<Pair<String, Long>> first = new ArrayList<>();
            while (first.size() < 4) {
                first.add(entries.take());
            }

            assertThat(first).extracting(Pair::first).containsExactly("tick", "start", "end", "tick");
            assertThat(Duration.ofNanos(first.get(3).second() - first.get(2).second()))
                    .isGreaterThanOrEqualTo(Duration.ofMillis(30));
        });
    }

    @Test
    void failuresReachTheSchedulersErrorHandlerAsTheTwinsWould() {
        scheduling
                .withBean(Failing.class)
                .run(application -> assertThat(List.of(handled.take(), handled.take(), handled.take()))
                        .satisfiesOnlyOnce(error -> assertThat(error)
                                .isInstanceOf(IOException.class)
                                .hasMessage("effect"))
                        .satisfiesOnlyOnce(error -> assertThat(error).hasMessage("result"))
                        .satisfiesOnlyOnce(error -> assertThat(error)
                                .isInstanceOfSatisfying(
                                        LeftException.class,
                                        left -> assertThat(left.value()).isEqualTo("left"))));
    }

    @Test
    void theObservationOfTheTaskSeesTheFailure() {
        BlockingQueue<Observation.Context> stopped = new LinkedBlockingQueue<>();
        ObservationRegistry observations = ObservationRegistry.create();
        observations.observationConfig().observationHandler(new ObservationHandler<>() {
            @Override
            public boolean supportsContext(Observation.Context context) {
                return true;
            }

            @Override
            public void onStop(Observation.Context context) {
                stopped.add(context);
            }
        });

        scheduling
                .withBean(SchedulingConfigurer.class, () -> tasks -> tasks.setObservationRegistry(observations))
                .withBean(Failing.class)
                .run(application -> assertThat(List.of(stopped.take(), stopped.take(), stopped.take()))
                        .extracting(context -> context.getLowCardinalityKeyValue("code.function")
                                        .getValue() + " "
                                + context.getLowCardinalityKeyValue("outcome").getValue())
                        .containsExactlyInAnyOrder("effect ERROR", "result ERROR", "either ERROR"));
    }

    @Test
    void aMissingContextStopsTheStartup() {
        scheduling
                .withBean(Ticking.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll("the scheduled method", "Ticking.tick", "Journal"));
    }

    @Test
    void schedulingStaysOffUnlessTheApplicationEnablesIt() {
        BARE.withBean(Failing.class)
                .run(application -> assertThat(application).doesNotHaveBean(ScheduledTaskHolder.class));
    }

    @Test
    void aProcessorThatWouldDropTheEffectStopsTheStartup() {
        BARE.withBean("own", ScheduledAnnotationBeanPostProcessor.class)
                .withBean(Failing.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll("processor 'own' would drop it", "@EnableScheduling"));
    }

    @EnableScheduling
    static class Enabled {}

    static class Journal {

        final BlockingQueue<Pair<String, Long>> entries = new LinkedBlockingQueue<>();

        boolean write(String entry) {
            return entries.add(Pair.of(entry, System.nanoTime()));
        }
    }

    record Work(Journal journal) {}

    static class Ticking {

        @Autowired(required = false)
        Journal journal;

        @Scheduled(fixedDelay = 30)
        Effect<Work, Boolean> tick() {
            journal.write("tick");
            return Effect.using(Work.class, work -> work.journal().write("start"))
                    .then(Effect.sleep(Duration.ofMillis(60)))
                    .then(Effect.using(Work.class, work -> work.journal().write("end")));
        }
    }

    static class Failing {

        @Scheduled(initialDelay = 0)
        Effect<Object, Unit> effect() {
            return Effect.fail(new IOException("effect"));
        }

        @Scheduled(initialDelay = 0)
        Result<Unit> result() {
            return Result.failure(new IllegalStateException("result"));
        }

        @Scheduled(initialDelay = 0)
        Either<String, Unit> either() {
            return Either.left("left");
        }
    }
}
