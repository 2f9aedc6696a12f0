package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.Telemetry;
import io.micrometer.common.KeyValues;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationConvention;
import io.micrometer.observation.ObservationRegistry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole run of one step with the operator, with logging off. {@code bare} is the same run without the operator. */
@State(Scope.Thread)
public class LoggingBenchmark {

    private final ObservationRegistry registry = ObservationRegistry.create();
    private final EffectRunner runner = EffectRunner.builder()
            .telemetry(Telemetry.builder().observationRegistry(registry).build())
            .build();

    private final StepConvention convention = new StepConvention();

    public int start = 1;

    @Setup
    public void warmUp() {
        SimpleMeterRegistry meters = new SimpleMeterRegistry();
        registry.observationConfig()
                .observationHandler(
                        DefaultMeterObservationHandler.builder(meters).build());
        new EffectPrograms().warmUp();
        Programs.expect(false, Telemetry.logsOnly().logger().isInfoEnabled());
        Programs.expect(observed(), observed_byHand());
        Programs.expect(2L, meters.get("fp.effect").timer().count());
    }

    @Benchmark
    public int logEntryExit() {
        return Effect.attempt(() -> start)
                .logEntryExit("step")
                .run(Unit.INSTANCE)
                .getOrThrow();
    }

    @Benchmark
    public int logEntryExit_bare() {
        return Effect.attempt(() -> start).run(Unit.INSTANCE).getOrThrow();
    }

    @Benchmark
    public int tapSLog() {
        return Effect.attempt(() -> start).tapSLog("step").run(Unit.INSTANCE).getOrThrow();
    }

    @Benchmark
    public int observed() {
        return runner.run(Effect.attempt(() -> start).logEntryExit("step")).getOrThrow();
    }

    /** As Spring instruments its own code, and as the operator must, so that users can replace the convention. */
    @Benchmark
    public int observed_byHandWithAConvention() {
        StepContext context = new StepContext();
        return requireNonNull(Observation.createNotStarted(null, convention, () -> context, registry)
                .observe(() -> {
                    context.outcome = "success";
                    return start;
                }));
    }

    @Benchmark
    public int observed_byHand() {
        Observation observation = Observation.createNotStarted("fp.effect", registry)
                .lowCardinalityKeyValue("name", "step")
                .lowCardinalityKeyValue("outcome", "none");
        return requireNonNull(observation.observe(() -> {
            observation.lowCardinalityKeyValue("outcome", "success");
            return start;
        }));
    }

    private static final class StepContext extends Observation.Context {
        String outcome = "none";
    }

    private static final class StepConvention implements ObservationConvention<StepContext> {

        @Override
        public String getName() {
            return "fp.effect";
        }

        @Override
        public KeyValues getLowCardinalityKeyValues(StepContext context) {
            return KeyValues.of("name", "step", "outcome", context.outcome);
        }

        @Override
        public boolean supportsContext(Observation.Context context) {
            return context instanceof StepContext;
        }
    }
}
