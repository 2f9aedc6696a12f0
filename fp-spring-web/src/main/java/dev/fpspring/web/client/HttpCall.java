package dev.fpspring.web.client;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedFunction;
import java.util.concurrent.Callable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient.RequestHeadersSpec;

/**
 * A request of a {@code RestClient}, to be read as an effect. Each run builds the request and sends it anew, on the calling
 * thread, and closes the response. The effect fails with an {@link UpstreamException}; the client's status handlers are not
 * asked.
 *
 * <pre>{@code
 * HttpCall.of(() -> rest.get().uri("/prices/{sku}", sku)).json(Price.class)
 * }</pre>
 */
public final class HttpCall<C> {

    private final Effect<C, RequestHeadersSpec<?>> request;

    private HttpCall(Effect<C, RequestHeadersSpec<?>> request) {
        this.request = request;
    }

    /** A request that needs no context. */
    public static HttpCall<Object> of(Callable<? extends RequestHeadersSpec<?>> request) {
        return new HttpCall<>(Effect.attempt(request));
    }

    /** A request that takes its {@code RestClient} from the context. */
    public static <C> HttpCall<C> using(
            Class<C> contextType, CheckedFunction<? super C, ? extends RequestHeadersSpec<?>> request) {
        return new HttpCall<>(Effect.using(contextType, request));
    }

    /** The whole body, which may be empty. */
    public <C2 extends C> Effect<C2, byte[]> bytes() {
        return send(false, UpstreamResponse::bytes);
    }

    /** The whole body in the charset that it declares, or else in UTF-8. */
    public <C2 extends C> Effect<C2, String> text() {
        return send(false, UpstreamResponse::text);
    }

    /** The body, read by the client's message converters. No body, or one that is not JSON, is an {@link UpstreamBodyException}. */
    public <C2 extends C, A> Effect<C2, A> json(Class<A> type) {
        return json(ParameterizedTypeReference.<A>forType(type));
    }

    /** {@link #json(Class)} for a generic type. */
    public <C2 extends C, A> Effect<C2, A> json(ParameterizedTypeReference<A> type) {
        requireNonNull(type, "type");
        return send(true, response -> response.requiredJson(type));
    }

    /** The status, the headers and the JSON body, which is null if there is none. */
    public <C2 extends C, A> Effect<C2, ResponseEntity<A>> entity(Class<A> type) {
        return entity(ParameterizedTypeReference.<A>forType(type));
    }

    /** {@link #entity(Class)} for a generic type. */
    public <C2 extends C, A> Effect<C2, ResponseEntity<A>> entity(ParameterizedTypeReference<A> type) {
        requireNonNull(type, "type");
        return send(true, response -> response.entity(type));
    }

    /** The status and the headers. Any body is dropped. */
    public <C2 extends C> Effect<C2, ResponseEntity<Void>> bodiless() {
        return send(false, UpstreamResponse::bodiless);
    }

    private <C2 extends C, A> Effect<C2, A> send(boolean wantsJson, Exchange.BodyReader<A> reader) {
        return request.<C2, A>flatMap(
                spec -> Effect.<C2, A>usingRun(run -> new Exchange<>(run, wantsJson, reader).send(spec)));
    }
}
