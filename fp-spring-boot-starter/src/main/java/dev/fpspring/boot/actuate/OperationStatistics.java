package dev.fpspring.boot.actuate;

import static java.util.Objects.requireNonNull;

import dev.fpspring.boot.actuate.EffectsEndpoint.OperationDescriptor;
import dev.fpspring.observation.EffectObservationContext;
import dev.fpspring.observation.Outcome;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/**
 * Totals for each operation. The timers cannot give them: a convention may rename those, their maximum fades after
 * minutes, and some registries reset their counts.
 */
final class OperationStatistics implements ObservationHandler<EffectObservationContext> {

    private static final double NANOS_PER_MILLI = 1e6;

    private final Map<String, Totals> byName = new ConcurrentHashMap<>();

    @Override
    public boolean supportsContext(Observation.Context context) {
        return context instanceof EffectObservationContext;
    }

    @Override
    public void onStart(EffectObservationContext context) {
        context.put(this, System.nanoTime());
    }

    @Override
    public void onStop(EffectObservationContext context) {
        Long start = context.get(this);
        Outcome outcome = context.getOutcome();
        if (start != null && outcome != null) {
            byName.computeIfAbsent(context.getEffectName(), name -> new Totals())
                    .add(outcome, System.nanoTime() - start);
        }
    }

    Map<String, OperationDescriptor> describe() {
        Map<String, OperationDescriptor> described = new TreeMap<>();
        byName.forEach((name, totals) -> described.put(name, totals.describe()));
        return described;
    }

    private static final class Totals {

        private final Map<Outcome, LongAdder> counts = new EnumMap<>(Outcome.class);
        private final LongAdder totalNanos = new LongAdder();
        private final LongAccumulator maxNanos = new LongAccumulator(Math::max, 0);

        Totals() {
            for (Outcome outcome : Outcome.values()) {
                counts.put(outcome, new LongAdder());
            }
        }

        void add(Outcome outcome, long nanos) {
            maxNanos.accumulate(nanos);
            requireNonNull(counts.get(outcome)).increment();
            totalNanos.add(nanos);
        }

        OperationDescriptor describe() {
            long nanos = totalNanos.sum();
            Map<String, Long> outcomes = new LinkedHashMap<>();
            counts.forEach((outcome, count) -> outcomes.put(outcome.tag(), count.sum()));
            long count = outcomes.values().stream().mapToLong(Long::longValue).sum();
            return new OperationDescriptor(
                    count, outcomes, nanos / NANOS_PER_MILLI / Math.max(count, 1), maxNanos.get() / NANOS_PER_MILLI);
        }
    }
}
