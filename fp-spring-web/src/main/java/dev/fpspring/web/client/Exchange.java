package dev.fpspring.web.client;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Attempts;
import dev.fpspring.effect.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient.RequestHeadersSpec;
import org.springframework.web.client.RestClient.RequestHeadersSpec.ConvertibleClientHttpResponse;

/** One request and its response, within one step of a run. */
final class Exchange<A> {

    private static final String JSON_TYPES = "application/json, application/*+json";

    private final Run run;
    private final boolean wantsJson;
    private final BodyReader<A> reader;
    private final Delivery delivery = new Delivery();
    private @Nullable SentRequest sent;

    Exchange(Run run, boolean wantsJson, BodyReader<A> reader) {
        this.run = run;
        this.wantsJson = wantsJson;
        this.reader = reader;
    }

    A send(RequestHeadersSpec<?> spec) {
        Run.Registration sending = OwnRetries.begin();
        try (sending) {
            return spec.httpRequest(this::prepare).exchangeForRequiredValue((request, response) -> receive(response));
        } catch (ResourceAccessException error) {
            if (sent != null && delivery.neverArrived(error)) {
                sent = new SentRequest(sent.method(), sent.uri(), true);
            }
            throw sent == null ? error : new UpstreamConnectionException(sent, error.getCause());
        } catch (UpstreamException error) {
            throw error;
        } catch (RuntimeException error) {
            // Each request factory has exceptions of its own for an interrupt.
            throw sent != null && run.isCancelled() ? new UpstreamConnectionException(sent, error) : error;
        } finally {
            if (sent != null && !sent.repeatable()) {
                Attempts.markUnrepeatable(run);
            }
        }
    }

    /** Only here are the client's default headers and its base URL known. */
    private void prepare(ClientHttpRequest request) {
        if (wantsJson && !request.getHeaders().containsHeader(HttpHeaders.ACCEPT)) {
            request.getHeaders().set(HttpHeaders.ACCEPT, JSON_TYPES);
        }
        sent = SentRequest.of(request);
        if (!sent.repeatable()) {
            delivery.watch(request);
        }
    }

    private A receive(ConvertibleClientHttpResponse response) throws IOException {
        InputStream body = BodyStreams.open(response);
        try {
            stopIfCancelled();
            return read(new UpstreamResponse(requireNonNull(sent), response, body), body);
        } finally {
            BodyStreams.abort(body);
        }
    }

    private A read(UpstreamResponse response, InputStream body) throws IOException {
        // On Java 17 the JDK's body stream swallows interrupts, and Apache's never sees one.
        Run.Registration hook = run.onCancel(() -> BodyStreams.abort(body));
        try (hook) {
            response.requireSuccess(run.now());
            A value = reader.read(response);
            // An aborted stream can look like one that has ended.
            stopIfCancelled();
            return value;
        } catch (RuntimeException error) {
            BodyStreams.rethrowIfBroken(error);
            throw error;
        }
    }

    private void stopIfCancelled() throws InterruptedIOException {
        if (run.isCancelled()) {
            throw new InterruptedIOException("The call was cancelled");
        }
    }

    interface BodyReader<A> {

        A read(UpstreamResponse response) throws IOException;
    }
}
