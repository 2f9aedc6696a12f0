package dev.fpspring.observation;

import io.micrometer.observation.Observation;
import org.jspecify.annotations.Nullable;

/** What a convention or a handler can know about one {@code logEntryExit}. */
public final class EffectObservationContext extends Observation.Context {

    private final String effectName;
    private @Nullable Outcome outcome;

    EffectObservationContext(String effectName) {
        this.effectName = effectName;
    }

    /** The name given to {@code logEntryExit}, or {@code other} past the limit on distinct names. */
    public String getEffectName() {
        return effectName;
    }

    /** Null until the effect has ended. */
    public @Nullable Outcome getOutcome() {
        return outcome;
    }

    void setOutcome(Outcome outcome) {
        this.outcome = outcome;
    }
}
