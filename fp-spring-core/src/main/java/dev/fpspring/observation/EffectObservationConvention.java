package dev.fpspring.observation;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationConvention;

/** Names and tags the observation of {@code logEntryExit}. Give every outcome the same tag keys. */
public interface EffectObservationConvention extends ObservationConvention<EffectObservationContext> {

    @Override
    default boolean supportsContext(Observation.Context context) {
        return context instanceof EffectObservationContext;
    }
}
