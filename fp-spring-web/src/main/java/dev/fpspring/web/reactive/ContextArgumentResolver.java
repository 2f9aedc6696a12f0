package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.SyncHandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;

/** Gives a handler's context parameter from the beans, before WebFlux would bind it as a model attribute. */
@Internal
public final class ContextArgumentResolver implements SyncHandlerMethodArgumentResolver {

    private final Supplier<WrappedHandlers> handlers;

    public ContextArgumentResolver(Supplier<WrappedHandlers> handlers) {
        this.handlers = handlers;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return handlers.get().contextOf(parameter) != null;
    }

    @Override
    public @Nullable Object resolveArgumentValue(
            MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
        return requireNonNull(handlers.get().contextOf(parameter)).get();
    }
}
