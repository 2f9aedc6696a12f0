package dev.fpspring.web.client;

import java.io.Serializable;
import java.net.URI;
import java.util.Set;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpRequest;

/**
 * What a failure keeps of its request.
 *
 * @param repeatable whether sending it twice does no more than sending it once
 */
record SentRequest(HttpMethod method, URI uri, boolean repeatable) implements Serializable {

    private static final Set<HttpMethod> IDEMPOTENT = Set.of(
            HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS, HttpMethod.TRACE, HttpMethod.PUT, HttpMethod.DELETE);

    static SentRequest of(HttpRequest request) {
        return new SentRequest(
                request.getMethod(),
                request.getURI(),
                IDEMPOTENT.contains(request.getMethod()) || request.getHeaders().containsHeader("Idempotency-Key"));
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
