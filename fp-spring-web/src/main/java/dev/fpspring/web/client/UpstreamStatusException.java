package dev.fpspring.web.client;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ClassUtils;

/** The other service answered with a status outside 2xx. */
public final class UpstreamStatusException extends UpstreamException {

    private static final long serialVersionUID = 1L;

    private static final boolean JACKSON_PRESENT = ClassUtils.isPresent(
            "tools.jackson.databind.json.JsonMapper", UpstreamStatusException.class.getClassLoader());

    private final HttpStatusCode status;
    private final HttpHeaders headers;
    private final BodyExcerpt body;
    private final @Nullable Duration retryAfter;

    UpstreamStatusException(
            SentRequest request,
            HttpStatusCode status,
            HttpHeaders headers,
            BodyExcerpt body,
            @Nullable Duration retryAfter) {
        super(request, "answered " + status.value(), null);
        this.status = status;
        this.headers = headers;
        this.body = body;
        this.retryAfter = retryAfter;
    }

    public HttpStatusCode status() {
        return status;
    }

    public HttpHeaders headers() {
        return HttpHeaders.readOnlyHttpHeaders(headers);
    }

    /** The first 16 KiB of the body, in the charset that it declares or else in UTF-8. */
    public String body() {
        return body.text();
    }

    /** Whether the body was longer than {@link #body()}, or broke off. */
    public boolean isBodyTruncated() {
        return body.truncated();
    }

    /** The body, if it is a whole and well-formed {@code application/problem+json}. */
    public Optional<ProblemDetail> problem() {
        return JACKSON_PRESENT && ContentTypes.isProblem(headers) ? ProblemReader.read(body.text()) : Optional.empty();
    }

    /** The wait that a valid Retry-After header asked for, in seconds or as a date, counted from the response. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
