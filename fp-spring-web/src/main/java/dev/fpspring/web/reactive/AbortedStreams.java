package dev.fpspring.web.reactive;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.StreamAbort;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Takes a stream's late failure to the server, even if an exception handler or a filter has swallowed it. */
@Internal
public final class AbortedStreams implements HttpHandlerDecoratorFactory {
    public AbortedStreams() {}

    static <A> Flux<A> watch(Flux<A> elements, ServerWebExchange exchange, String handler) {
        return elements.onErrorResume(
                failure -> exchange.getResponse().isCommitted(),
                failure -> Mono.deferContextual(context -> {
                    StreamAbort abort = StreamAbort.after(failure, handler);
                    context.<AtomicReference<StreamAbort>>getOrEmpty(AbortedStreams.class)
                            .ifPresent(noted -> noted.set(abort));
                    return Mono.error(abort);
                }));
    }

    @Override
    public HttpHandler apply(HttpHandler handler) {
        return (request, response) -> {
            AtomicReference<StreamAbort> noted = new AtomicReference<>();
            return handler.handle(request, response)
                    .doOnSuccess(done -> {
                        StreamAbort abort = noted.get();
                        if (abort != null) {
                            throw abort;
                        }
                    })
                    .contextWrite(context -> context.put(AbortedStreams.class, noted));
        };
    }
}
