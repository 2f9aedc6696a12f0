package dev.fpspring.observation;

import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import org.jspecify.annotations.Nullable;

/** What a convention or a handler can know about one {@code logEntryExit}. */
public final class EffectObservationContext extends Observation.Context {

    private final Series series;
    private @Nullable Outcome outcome;

    EffectObservationContext(Series series) {
        this.series = series;
    }

    /** The name given to {@code logEntryExit}, or {@code other} past the limit on distinct names. */
    public String getEffectName() {
        return series.name();
    }

    /** Null until the effect has ended. */
    public @Nullable Outcome getOutcome() {
        return outcome;
    }

    KeyValues defaultTags() {
        return series.tags(outcome);
    }

    void setOutcome(Outcome outcome) {
        this.outcome = outcome;
    }
}
