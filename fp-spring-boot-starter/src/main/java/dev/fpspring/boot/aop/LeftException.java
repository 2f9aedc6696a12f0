package dev.fpspring.boot.aop;

import dev.fpspring.Internal;

/**
 * What advice and error handlers see of a returned {@code Either.Left} whose value is not itself an exception. Name it in
 * {@code noRollbackFor} or a retry's {@code excludes}. The method's caller still gets the {@code Left}.
 */
public final class LeftException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // It is serializable if the application's value is.
    private final Object value;

    @Internal
    public LeftException(Object value) {
        super("The method returned a Left of " + value.getClass().getName(), null, true, false);
        this.value = value;
    }

    public Object value() {
        return value;
    }
}
