package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/** The work was told to stop. The message says why, and what the stopped work threw is added as suppressed. */
public final class EffectCancelledException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** It has no stack trace: it is made by whoever cancels, not by the work that stops. */
    public EffectCancelledException(String message, @Nullable Throwable cause) {
        super(message, cause, true, false);
    }
}
