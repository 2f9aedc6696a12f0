package dev.fpspring.observation;

import dev.fpspring.observation.EffectObservationDocumentation.LowCardinalityKeyNames;
import io.micrometer.common.KeyValue;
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
        Outcome outcome = context.getOutcome();
        return KeyValues.of(
                LowCardinalityKeyNames.NAME.withValue(context.getEffectName()),
                LowCardinalityKeyNames.OUTCOME.withValue(outcome == null ? KeyValue.NONE_VALUE : outcome.tag()));
    }
}
