package dev.fpspring.observation;

import io.micrometer.common.docs.KeyName;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationConvention;
import io.micrometer.observation.docs.ObservationDocumentation;

/** The observations of this library, for Micrometer's documentation tools. */
public enum EffectObservationDocumentation implements ObservationDocumentation {

    /** One run of an effect that {@code logEntryExit} names. */
    EFFECT;

    @Override
    public Class<? extends ObservationConvention<? extends Observation.Context>> getDefaultConvention() {
        return DefaultEffectObservationConvention.class;
    }

    @Override
    public KeyName[] getLowCardinalityKeyNames() {
        return LowCardinalityKeyNames.values();
    }

    /** The tags of {@link #EFFECT}. */
    public enum LowCardinalityKeyNames implements KeyName {

        /** The name given to {@code logEntryExit}. */
        NAME("name"),

        /** {@code success}, {@code failure}, {@code timeout} or {@code cancelled}; {@code none} while it runs. */
        OUTCOME("outcome");

        private final String key;

        LowCardinalityKeyNames(String key) {
            this.key = key;
        }

        @Override
        public String asString() {
            return key;
        }
    }
}
