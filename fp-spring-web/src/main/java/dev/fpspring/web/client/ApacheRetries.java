package dev.fpspring.web.client;

import dev.fpspring.Internal;
import java.io.IOException;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.protocol.HttpContext;

/** Apache HttpClient's own retries, for every request but an effect's. */
@Internal
public final class ApacheRetries extends DefaultHttpRequestRetryStrategy {
    public ApacheRetries() {}

    @Override
    public boolean retryRequest(HttpRequest request, IOException failure, int attempts, HttpContext context) {
        return !OwnRetries.apply() && super.retryRequest(request, failure, attempts, context);
    }

    @Override
    public boolean retryRequest(HttpResponse response, int attempts, HttpContext context) {
        return !OwnRetries.apply() && super.retryRequest(response, attempts, context);
    }
}
