package dev.fpspring.web.client;

import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestClientResponseException;

/**
 * A service method fails with the client's own exception, which does not say whether the request may be sent again. A
 * suppressed note on it does, for {@link HttpSchedules}.
 */
final class ServiceFailures {

    private ServiceFailures() {}

    /** What an {@link HttpCall} would have failed with. Null for a failure that is not the other service's. */
    interface Describer {
        @Nullable
        UpstreamException describe(SentRequest sent, Exception failure);
    }

    static @Nullable UpstreamException ofRestClient(SentRequest sent, Exception failure) {
        if (failure instanceof RestClientResponseException refusal) {
            return status(
                    sent,
                    refusal.getStatusCode(),
                    Objects.requireNonNullElseGet(refusal.getResponseHeaders(), HttpHeaders::new));
        }
        try {
            if (failure instanceof RestClientException broken) {
                BodyStreams.rethrowIfBroken(broken);
            }
            return null;
        } catch (IOException cause) {
            return new UpstreamConnectionException(sent, cause);
        }
    }

    static UpstreamException status(SentRequest sent, HttpStatusCode status, HttpHeaders headers) {
        return new UpstreamStatusException(
                sent,
                status,
                HttpHeaders.copyOf(headers),
                new BodyExcerpt("", true),
                RetryAfter.parse(headers, Instant.now()));
    }

    static <E extends Exception> E described(E failure, @Nullable UpstreamException description) {
        if (description != null) {
            failure.addSuppressed(new Note(description));
        }
        return failure;
    }

    /** The description of {@code failure}, or else {@code failure} itself. */
    static Throwable descriptionOf(Throwable failure) {
        for (Throwable suppressed : failure.getSuppressed()) {
            if (suppressed instanceof Note note) {
                return note.description;
            }
        }
        return failure;
    }

    private static final class Note extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final UpstreamException description;

        Note(UpstreamException description) {
            super(description.getMessage(), null, false, false);
            this.description = description;
        }
    }
}
