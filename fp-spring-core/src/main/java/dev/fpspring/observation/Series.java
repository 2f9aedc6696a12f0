package dev.fpspring.observation;

import static java.util.Objects.requireNonNull;

import dev.fpspring.observation.EffectObservationDocumentation.LowCardinalityKeyNames;
import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A name that meters may use, with the default tags for each outcome, which are too costly to build on each run. */
final class Series {

    private final String name;
    private final KeyValues running;
    private final Map<Outcome, KeyValues> ended = new EnumMap<>(Outcome.class);

    Series(String name) {
        this.name = name;
        this.running = tagsWith(KeyValue.NONE_VALUE);
        for (Outcome outcome : Outcome.values()) {
            ended.put(outcome, tagsWith(outcome.tag()));
        }
    }

    String name() {
        return name;
    }

    KeyValues tags(@Nullable Outcome outcome) {
        return outcome == null ? running : requireNonNull(ended.get(outcome));
    }

    private KeyValues tagsWith(String outcome) {
        return KeyValues.of(
                LowCardinalityKeyNames.NAME.withValue(name), LowCardinalityKeyNames.OUTCOME.withValue(outcome));
    }
}
