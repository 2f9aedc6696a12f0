package dev.fpspring.di;

/** The providers do not fit together, or the injector is closed. What a provider itself throws is never wrapped in it. */
public final class InjectionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    InjectionException(String message) {
        super(message);
    }

    InjectionException(String message, Exception cause) {
        super(message, cause);
    }
}
