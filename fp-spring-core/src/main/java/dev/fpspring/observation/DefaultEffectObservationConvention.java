package dev.fpspring.observation;

import io.micrometer.common.KeyValues;

/** The observation {@code fp.effect}, with the tags {@code name} and {@code outcome}. Extend it to add tags. */
public class DefaultEffectObservationConvention implements EffectObservationConvention {

    public DefaultEffectObservationConvention() {}

    @Override
    public String getName() {
        return "fp.effect";
    }

    @Override
    public String getContextualName(EffectObservationContext context) {
        return context.getEffectName();
    }

    @Override
    public KeyValues getLowCardinalityKeyValues(EffectObservationContext context) {
        return context.defaultTags();
    }
}
