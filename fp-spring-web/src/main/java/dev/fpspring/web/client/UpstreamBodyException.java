package dev.fpspring.web.client;

import org.jspecify.annotations.Nullable;

/** The other service answered 2xx, but not with the JSON that was expected. */
public final class UpstreamBodyException extends UpstreamException {

    private static final long serialVersionUID = 1L;

    UpstreamBodyException(SentRequest request, String received, @Nullable Throwable cause) {
        super(request, "answered with " + received, cause);
    }
}
