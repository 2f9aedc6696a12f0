package dev.fpspring.web.client;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.client.RestClientException;

/**
 * The failure of an {@link HttpCall}. Where nobody handles it, it is a 500 like any unknown exception: the other service's
 * status and body never become ours. Its message holds neither the body nor the query.
 */
public abstract sealed class UpstreamException extends RestClientException
        permits UpstreamStatusException, UpstreamBodyException, UpstreamConnectionException {

    private static final long serialVersionUID = 1L;

    private final SentRequest request;

    UpstreamException(SentRequest request, String what, @Nullable Throwable cause) {
        super(request + " " + what, cause);
        this.request = request;
    }

    public final HttpMethod method() {
        return request.method();
    }

    public final URI uri() {
        return request.uri();
    }

    final boolean isRepeatable() {
        return request.repeatable();
    }
}
