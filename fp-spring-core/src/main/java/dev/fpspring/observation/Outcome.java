package dev.fpspring.observation;

import java.util.Locale;

/** How an effect ended. */
public enum Outcome {
    SUCCESS,
    FAILURE,
    TIMEOUT,
    CANCELLED;

    private final String tag = name().toLowerCase(Locale.ROOT);

    /** The value of the {@code outcome} tag and log field. */
    public String tag() {
        return tag;
    }
}
