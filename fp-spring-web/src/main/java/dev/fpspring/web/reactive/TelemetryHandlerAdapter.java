package dev.fpspring.web.reactive;

import dev.fpspring.Internal;
import dev.fpspring.observation.Telemetry;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

/**
 * Opens the application's telemetry around a handler that declares a wrapper, so that {@code Result.tapSLog} in its body
 * counts. WebFlux calls a handler either when it is subscribed to, or when the request's body has arrived.
 */
@Internal
public final class TelemetryHandlerAdapter implements HandlerAdapter, Ordered {

    private final WrappedHandlers handlers;
    private final Telemetry telemetry;
    private final Supplier<List<HandlerAdapter>> others;

    public TelemetryHandlerAdapter(WrappedHandlers handlers, Telemetry telemetry, ObjectProvider<HandlerAdapter> all) {
        this.handlers = handlers;
        this.telemetry = telemetry;
        this.others = SingletonSupplier.of(() -> all.orderedStream()
                .filter(adapter -> !(adapter instanceof TelemetryHandlerAdapter))
                .toList());
    }

    /** Just ahead of WebFlux's own, so that an adapter which the application has ordered still comes first. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 1;
    }

    @Override
    public boolean supports(Object handler) {
        return handlers.isWrapped(handler);
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        ServerHttpRequest request = new ServerHttpRequestDecorator(exchange.getRequest()) {
            @Override
            public Flux<DataBuffer> getBody() {
                return super.getBody().transform(endInScope());
            }
        };
        HandlerAdapter adapter = others.get().stream()
                .filter(other -> other.supports(handler))
                .findFirst()
                .orElseThrow();
        Mono<HandlerResult> result =
                adapter.handle(exchange.mutate().request(request).build(), handler);
        return new Mono<>() {
            @Override
            public void subscribe(CoreSubscriber<? super HandlerResult> subscriber) {
                inScope(() -> result.subscribe(subscriber));
            }
        };
    }

    private Function<? super Publisher<DataBuffer>, ? extends Publisher<DataBuffer>> endInScope() {
        return Operators.<DataBuffer, DataBuffer>lift((source, subscriber) -> new EndInScope(subscriber));
    }

    private void inScope(Runnable work) {
        Telemetry.Scope scope = telemetry.openScope();
        try (scope) {
            work.run();
        }
    }

    private final class EndInScope implements CoreSubscriber<DataBuffer> {

        private final CoreSubscriber<? super DataBuffer> subscriber;

        EndInScope(CoreSubscriber<? super DataBuffer> subscriber) {
            this.subscriber = subscriber;
        }

        @Override
        public Context currentContext() {
            return subscriber.currentContext();
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            subscriber.onSubscribe(subscription);
        }

        @Override
        public void onNext(DataBuffer buffer) {
            subscriber.onNext(buffer);
        }

        @Override
        public void onError(Throwable error) {
            subscriber.onError(error);
        }

        @Override
        public void onComplete() {
            inScope(subscriber::onComplete);
        }
    }
}
