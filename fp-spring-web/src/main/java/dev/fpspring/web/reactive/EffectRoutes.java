package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.HandlerContexts;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;

/** Lets a functional route of WebFlux use a handler that returns an effect. In a Boot application it is a bean. */
public final class EffectRoutes {

    private final HandlerContexts contexts;
    private final EffectRunner runner;

    @Internal
    public EffectRoutes(HandlerContexts contexts, EffectRunner runner) {
        this.contexts = contexts;
        this.runner = runner;
    }

    /**
     * Checks the context now. The handler and its effect run off the event loop, and give the {@code Mono} that the
     * builders of {@code ServerResponse} make. A failure becomes a problem unless the route or the application handles it.
     */
    public <C> HandlerFunction<ServerResponse> handler(
            Class<C> contextType,
            CheckedFunction<? super ServerRequest, ? extends Effect<? super C, ? extends Mono<ServerResponse>>>
                    handler) {
        requireNonNull(handler, "handler");
        Supplier<?> context = contexts.resolve(ResolvableType.forClass(contextType), "a functional route");
        return request -> {
            request.attributes().put(FailedRequest.AS_PROBLEM_ATTRIBUTE, true);
            Effect<C, Mono<ServerResponse>> effect = Effect.defer(() -> handler.apply(request));
            return Monos.serve(runner, request.exchange(), effect.local(nothing -> contextType.cast(context.get())))
                    .switchIfEmpty(Mono.error(() -> new NullPointerException(
                            "The effect of a functional route gave null instead of a ServerResponse")))
                    .flatMap(Function.identity());
        };
    }
}
