package dev.fpspring.webtests;

import dev.fpspring.data.DomainException;
import java.io.IOException;
import java.util.concurrent.CompletionException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;

/** Failures by name, for handlers to fail with. */
final class Failures {

    @SuppressWarnings("StaticAssignmentOfThrowable") // A handler checks that it gets this very instance.
    static final Handled HANDLED = new Handled();

    static final String SECRET = "password=hunter2";

    private Failures() {}

    static Exception named(String name) {
        return switch (name) {
            case "domain" -> new OutOfStock();
            case "annotated" -> new Missing();
            case "reason" -> new Gone();
            case "interface" -> new Locked();
            case "configured" -> new Busy();
            case "inherited" -> new StillBusy();
            case "nearest" -> new VeryBusy();
            case "named" -> new UserNotFoundException();
            case "response" -> tooMany();
            case "status" -> new ResponseStatusException(HttpStatus.PAYMENT_REQUIRED, "Pay first");
            case "cause" -> new IllegalStateException(SECRET, new Missing());
            case "completion" -> new CompletionException(new OutOfStock());
            case "checked" -> new IOException(SECRET);
            case "reset" -> new IOException("Connection reset by peer");
            case "handled" -> HANDLED;
            case "rescued" -> new Rescued();
            case "denied" -> new AccessDeniedException(SECRET);
            case "credentials" -> new BadCredentialsException(SECRET);
            case "wrapped-denied" -> new IllegalStateException(new AccessDeniedException(SECRET));
            default -> new IllegalStateException(SECRET);
        };
    }

    private static Exception tooMany() {
        ErrorResponseException failure = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
        failure.getHeaders().set(HttpHeaders.RETRY_AFTER, "7");
        failure.setDetail("Slow down");
        return failure;
    }

    @SuppressWarnings("serial")
    static final class OutOfStock extends DomainException {
        OutOfStock() {
            super("Only 3 are left");
        }
    }

    @SuppressWarnings("serial")
    @ResponseStatus(HttpStatus.NOT_FOUND)
    static final class Missing extends DomainException {
        Missing() {
            super("No such item");
        }
    }

    @SuppressWarnings("serial")
    @ResponseStatus(code = HttpStatus.GONE, reason = "Sold for good")
    static final class Gone extends RuntimeException {
        Gone() {
            super(SECRET);
        }
    }

    @ResponseStatus(HttpStatus.LOCKED)
    interface Lock {}

    @SuppressWarnings("serial")
    static final class Locked extends RuntimeException implements Lock {}

    @SuppressWarnings("serial")
    static class Busy extends RuntimeException {
        Busy() {
            super(SECRET);
        }
    }

    @SuppressWarnings("serial")
    static final class StillBusy extends Busy {}

    @SuppressWarnings("serial")
    static final class VeryBusy extends Busy {}

    @SuppressWarnings("serial")
    static final class UserNotFoundException extends RuntimeException {}

    @SuppressWarnings("serial")
    static final class Handled extends Exception {}

    @SuppressWarnings("serial")
    static final class Rescued extends RuntimeException {}
}
