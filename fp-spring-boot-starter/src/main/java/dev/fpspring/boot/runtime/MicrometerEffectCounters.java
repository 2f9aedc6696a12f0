package dev.fpspring.boot.runtime;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.observation.EffectCounters;
import dev.fpspring.observation.Outcome;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The counters {@code fp.tap}, {@code fp.retry}, {@code fp.confined} and {@code fp.undo.failures}. */
@Internal
public final class MicrometerEffectCounters implements EffectCounters {

    private final MeterRegistry registry;
    private final Map<Outcome, Map<String, Counter>> taps = new EnumMap<>(Outcome.class);
    private final Map<String, Counter> retries = new ConcurrentHashMap<>();
    private final Map<String, Counter> confinements = new ConcurrentHashMap<>();
    private final Map<String, Counter> failedUndos = new ConcurrentHashMap<>();

    public MicrometerEffectCounters(MeterRegistry registry) {
        this.registry = registry;
        for (Outcome outcome : Outcome.values()) {
            taps.put(outcome, new ConcurrentHashMap<>());
        }
        // A counter that was removed, as by MeterRegistry.clear() between tests, would count unseen.
        registry.config().onMeterRemoved(removed -> {
            if (removed instanceof Counter) {
                taps.values().forEach(Map::clear);
                retries.clear();
                confinements.clear();
                failedUndos.clear();
            }
        });
    }

    @Override
    public void tap(String message, Outcome outcome) {
        Map<String, Counter> counters = requireNonNull(taps.get(outcome));
        Counter counter = counters.get(message);
        if (counter == null) {
            counter = Counter.builder("fp.tap")
                    .description("Results seen by tapSLog")
                    .tag("message", message)
                    .tag("outcome", outcome.tag())
                    .register(registry);
            counters.put(message, counter);
        }
        counter.increment();
    }

    @Override
    public void retry(String name) {
        increment(retries, "fp.retry", "Retries of effects", "name", name);
    }

    @Override
    public void confined(String reason) {
        increment(
                confinements,
                "fp.confined",
                "Parallel operators that ran their branches on the caller's thread alone",
                "reason",
                reason);
    }

    @Override
    public void undoFailed(String name) {
        increment(failedUndos, "fp.undo.failures", "Steps of sagas that could not be undone", "name", name);
    }

    private void increment(Map<String, Counter> known, String meter, String description, String tag, String value) {
        Counter counter = known.get(value);
        if (counter == null) {
            counter = Counter.builder(meter)
                    .description(description)
                    .tag(tag, value)
                    .register(registry);
            known.put(value, counter);
        }
        counter.increment();
    }
}
