package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.HandlerContexts;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Lets a functional route of Spring MVC use a handler that returns an effect. In a Boot application it is a bean. */
public final class EffectRoutes {

    private final HandlerContexts contexts;
    private final EffectRunner runner;

    @Internal
    public EffectRoutes(HandlerContexts contexts, EffectRunner runner) {
        this.contexts = contexts;
        this.runner = runner;
    }

    /**
     * Checks the context now. The handler function runs the effect on the request's thread and throws its failure,
     * which becomes a problem unless the route or the application handles it.
     */
    public <C> HandlerFunction<ServerResponse> handler(
            Class<C> contextType,
            CheckedFunction<? super ServerRequest, ? extends Effect<? super C, ? extends ServerResponse>> handler) {
        requireNonNull(handler, "handler");
        Supplier<?> context = contexts.resolve(ResolvableType.forClass(contextType), "a functional route");
        return request -> {
            request.attributes().put(FailedRequest.AS_PROBLEM_ATTRIBUTE, true);
            Effect<C, ServerResponse> effect = Effect.defer(() -> handler.apply(request));
            return requireNonNull(
                    runner.run(effect.provide(contextType.cast(context.get()))).getOrThrow(),
                    "The effect of a functional route gave null instead of a ServerResponse");
        };
    }
}
