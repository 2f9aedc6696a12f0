package dev.fpspring.web.client;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.util.UriUtils;

/**
 * What a failure keeps of its request.
 *
 * @param repeatable whether sending it twice does no more than sending it once
 */
record SentRequest(HttpMethod method, URI uri, boolean repeatable) implements Serializable {

    private static final Set<HttpMethod> IDEMPOTENT = Set.of(
            HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS, HttpMethod.TRACE, HttpMethod.PUT, HttpMethod.DELETE);

    static SentRequest of(HttpRequest request) {
        return of(request.getMethod(), request.getURI(), request.getHeaders());
    }

    /** Before the client has expanded its template, and added its own headers. */
    static SentRequest of(HttpRequestValues request) {
        URI uri = request.getUri();
        String path = Objects.toString(request.getUriTemplate(), "")
                .replaceAll("^[^/]*//[^/]*|\\?.*", "")
                .replaceFirst("^/*", "/");
        return of(
                requireNonNull(request.getHttpMethod()),
                uri != null ? uri : URI.create(UriUtils.encodePath(path, StandardCharsets.UTF_8)),
                request.getHeaders());
    }

    private static SentRequest of(HttpMethod method, URI uri, HttpHeaders headers) {
        return new SentRequest(method, uri, isRepeatable(method, headers));
    }

    static boolean isRepeatable(HttpRequestValues request) {
        return isRepeatable(requireNonNull(request.getHttpMethod()), request.getHeaders());
    }

    private static boolean isRepeatable(HttpMethod method, HttpHeaders headers) {
        return IDEMPOTENT.contains(method) || StringUtils.hasText(headers.getFirst("Idempotency-Key"));
    }

    /** Leaves out the user and the query, where secrets travel. */
    @Override
    public String toString() {
        String authority = uri.getRawAuthority();
        String origin =
                authority == null ? "" : uri.getScheme() + "://" + authority.substring(authority.lastIndexOf('@') + 1);
        return method + " " + origin + uri.getRawPath();
    }
}
