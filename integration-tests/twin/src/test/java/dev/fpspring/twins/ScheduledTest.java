package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.config.ScheduledTaskHolder;

class ScheduledTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class, Jobs.class);
    }

    /** It runs the task that the scheduler holds, which would otherwise wait for a day. */
    @Override
    String observe(Form form, Scenario scenario) {
        bean(Jobs.class).scenario = scenario.name();
        Runnable tick = bean(ScheduledTaskHolder.class).getScheduledTasks().stream()
                .map(scheduled -> scheduled.getTask().getRunnable())
                .filter(task -> task.toString().endsWith("." + form.method()))
                .findFirst()
                .orElseThrow();
        return Scenario.describe(Result.attempt(() -> {
            tick.run();
            return "done";
        }));
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.succeeds() ? "done" : scenario.outcome();
    }

    @EnableScheduling
    static class Jobs {
        String scenario;

        @Autowired
        private Twins twins;

        @Scheduled(initialDelay = 1, timeUnit = TimeUnit.DAYS)
        public String plain() throws Exception {
            return twins.plain(scenario);
        }

        @Scheduled(initialDelay = 1, timeUnit = TimeUnit.DAYS)
        public Effect<Work, String> effect() {
            return twins.effect(scenario);
        }

        @Scheduled(initialDelay = 1, timeUnit = TimeUnit.DAYS)
        public Result<String> result() {
            return twins.result(scenario);
        }

        @Scheduled(initialDelay = 1, timeUnit = TimeUnit.DAYS)
        public Either<Exception, String> either() {
            return twins.either(scenario);
        }

        @Scheduled(initialDelay = 1, timeUnit = TimeUnit.DAYS)
        public Validation<String> validation() {
            return twins.validation(scenario);
        }
    }
}
