package dev.fpspring.effect;

import dev.fpspring.Internal;

/** Stops any mapper that reads getters. It would write an effect as an empty object, and the work would never be done. */
@Internal
public interface Unwritable {

    default Object getValueOfUnrunEffect() {
        throw new IllegalStateException("An Effect describes work and has no value yet, so it cannot be serialized."
                + " Run it, or return it from the handler itself, and serialize its value.");
    }
}
