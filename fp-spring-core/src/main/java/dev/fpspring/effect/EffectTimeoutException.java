package dev.fpspring.effect;

import java.time.Duration;

/** A {@code timeout} or a {@code deadline} has passed. What the stopped work threw is added as suppressed. */
public final class EffectTimeoutException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Duration timeout;

    public EffectTimeoutException(Duration timeout) {
        super("The effect timed out after " + timeout.toMillis() + " ms", null, true, true);
        this.timeout = timeout;
    }

    /** The limit that fired. For a deadline, the time that was left when its region began. */
    public Duration timeout() {
        return timeout;
    }

    /** It is made on the timer's thread, whose stack says nothing. A timeout gives it that of the thread that it stops. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
