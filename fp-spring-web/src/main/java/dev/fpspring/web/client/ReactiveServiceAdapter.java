package dev.fpspring.web.client;

import dev.fpspring.effect.Effect;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.reactive.function.client.WebClientRequestException;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.service.invoker.ReactorHttpExchangeAdapter;
import org.springframework.web.service.invoker.ReactorHttpExchangeAdapterDecorator;
import reactor.core.publisher.Mono;

/** {@link ServiceAdapter} for a {@code WebClient}. Spring asks for a {@code Mono}, and waits unless the method returns one. */
final class ReactiveServiceAdapter extends ReactorHttpExchangeAdapterDecorator {

    private ReactiveServiceAdapter(HttpExchangeAdapter plain) {
        super(plain);
    }

    static HttpExchangeAdapter around(HttpExchangeAdapter plain) {
        return new ReactiveServiceAdapter(plain);
    }

    @Override
    @SuppressWarnings("unchecked") // T is the wrapper.
    public <T> Mono<T> exchangeForBodyMono(HttpRequestValues request, ParameterizedTypeReference<T> type) {
        ServiceCall call = ServiceCall.of(request, type);
        if (call == null) {
            return super.exchangeForBodyMono(request, type);
        } else if (call.wrapper().isLazy()) {
            return Mono.just((T) call.wrapped(getHttpExchangeAdapter(), ReactiveServiceAdapter::describe));
        }
        return (Mono<T>) send(call, getHttpExchangeAdapter())
                .<Effect<Object, ?>>map(answer -> Effect.attempt(() -> call.valueOf(answer)))
                .defaultIfEmpty(Effect.attempt(() -> call.valueOf(null)))
                .onErrorResume(
                        Exception.class,
                        failure -> Mono.just(
                                Effect.fail(ServiceFailures.described(failure, describe(call.sent(), failure)))))
                .map(call.wrapper()::around);
    }

    private static Mono<?> send(ServiceCall call, ReactorHttpExchangeAdapter plain) {
        return switch (call.answer()) {
            case NOTHING -> plain.exchangeForMono(call.request());
            case HEADERS -> plain.exchangeForHeadersMono(call.request());
            case BODILESS_ENTITY -> plain.exchangeForBodilessEntityMono(call.request());
            case ENTITY -> plain.exchangeForEntityMono(call.request(), call.bodyType());
            case BODY -> plain.exchangeForBodyMono(call.request(), call.bodyType());
        };
    }

    private static @Nullable UpstreamException describe(SentRequest sent, Exception failure) {
        if (failure instanceof WebClientResponseException refusal
                && !refusal.getStatusCode().is2xxSuccessful()) {
            return ServiceFailures.status(sent, refusal.getStatusCode(), refusal.getHeaders());
        }
        // With a status of 2xx it is the body that broke off.
        return failure instanceof WebClientRequestException || failure instanceof WebClientResponseException
                ? new UpstreamConnectionException(sent, failure.getCause())
                : null;
    }
}
