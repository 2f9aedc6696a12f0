package dev.fpspring.web.client;

import org.jspecify.annotations.Nullable;

/** No whole response arrived: the connection could not be made, broke, or timed out. The cause is the I/O error. */
public final class UpstreamConnectionException extends UpstreamException {

    private static final long serialVersionUID = 1L;

    UpstreamConnectionException(SentRequest request, @Nullable Throwable cause) {
        super(
                request,
                "got no complete response"
                        + (cause == null ? "" : ": " + cause.getClass().getSimpleName()),
                cause);
    }
}
