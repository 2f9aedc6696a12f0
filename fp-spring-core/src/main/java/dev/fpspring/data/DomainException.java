package dev.fpspring.data;

import org.jspecify.annotations.Nullable;

/**
 * An expected failure of the business, such as too little stock. It has no stack trace, so it is cheap to make.
 *
 * <p>Its message is public: problem responses and JSON show it to clients. The message of any other exception is hidden.
 */
public abstract class DomainException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    protected DomainException(String message) {
        this(message, null);
    }

    /** Keeps {@code cause} for logs. Clients never see it. */
    protected DomainException(String message, @Nullable Throwable cause) {
        super(message, cause, true, false);
    }
}
