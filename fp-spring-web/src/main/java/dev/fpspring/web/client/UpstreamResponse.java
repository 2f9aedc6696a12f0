package dev.fpspring.web.client;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.client.RestClient.RequestHeadersSpec.ConvertibleClientHttpResponse;
import org.springframework.web.client.RestClientException;

/** The ways to read a response that is still open. */
final class UpstreamResponse {

    /** How much is read of a body that nobody asked for. */
    static final int EXCERPT_BYTES = 16 * 1024;

    private final SentRequest request;
    private final ConvertibleClientHttpResponse response;
    private final InputStream body;

    UpstreamResponse(SentRequest request, ConvertibleClientHttpResponse response, InputStream body) {
        this.request = request;
        this.response = response;
        this.body = body;
    }

    void requireSuccess(Instant now) throws IOException {
        HttpStatusCode status = response.getStatusCode();
        if (!status.is2xxSuccessful()) {
            HttpHeaders headers = HttpHeaders.copyOf(response.getHeaders());
            throw new UpstreamStatusException(
                    request,
                    status,
                    headers,
                    BodyExcerpt.read(body, ContentTypes.charset(headers)),
                    RetryAfter.parse(headers, now));
        }
    }

    byte[] bytes() throws IOException {
        byte[] bytes = body.readAllBytes();
        // On Java 17, HttpURLConnection reports a body that broke off as one that ended.
        if (bytes.length < promisedLength()) {
            throw new EOFException("The body is shorter than its Content-Length");
        }
        return bytes;
    }

    String text() throws IOException {
        return new String(bytes(), ContentTypes.charset(response.getHeaders()));
    }

    <A> A requiredJson(ParameterizedTypeReference<A> type) throws IOException {
        A value = json(type);
        if (value == null) {
            throw new UpstreamBodyException(
                    request,
                    "no value, but " + type.getType().getTypeName()
                            + " was expected. Where that is normal, use entity or bodiless",
                    null);
        }
        return value;
    }

    <A> ResponseEntity<A> entity(ParameterizedTypeReference<A> type) throws IOException {
        return ResponseEntity.status(response.getStatusCode())
                .headers(response.getHeaders())
                .body(json(type));
    }

    ResponseEntity<Void> bodiless() throws IOException {
        // Reading a short body to its end keeps the connection.
        byte[] unused = body.readNBytes(EXCERPT_BYTES);
        return ResponseEntity.status(response.getStatusCode())
                .headers(response.getHeaders())
                .build();
    }

    private long promisedLength() throws IOException {
        HttpHeaders headers = response.getHeaders();
        boolean lengthIsOfThisStream = !request.method().equals(HttpMethod.HEAD)
                && !response.getStatusCode().isSameCodeAs(HttpStatus.NO_CONTENT)
                && !headers.containsHeader(HttpHeaders.CONTENT_ENCODING);
        return lengthIsOfThisStream ? headers.getContentLength() : 0;
    }

    private <A> @Nullable A json(ParameterizedTypeReference<A> type) throws IOException {
        if (!ContentTypes.isJson(response.getHeaders())) {
            if (body.read() < 0) {
                return null;
            }
            throw new UpstreamBodyException(
                    request, ContentTypes.describe(response.getHeaders()) + ", but JSON was expected", null);
        }
        try {
            return response.bodyTo(type);
        } catch (RestClientException error) {
            throw unreadable(type, error);
        }
    }

    private UpstreamBodyException unreadable(ParameterizedTypeReference<?> type, RestClientException error)
            throws IOException {
        BodyStreams.rethrowIfBroken(error);
        Throwable reason = error;
        for (Throwable cause = error.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof HttpMessageNotReadableException) {
                // Exception handlers match causes too, and would answer this one with 400 as if our caller had erred.
                reason = cause.getCause();
            }
        }
        return new UpstreamBodyException(
                request, "JSON that cannot be read as " + type.getType().getTypeName(), reason);
    }
}
