package dev.fpspring.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.fpspring.web.handler.WrappedHandlers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a handler's context parameter from the beans, before anything could bind it from the request. */
record ContextArgumentResolver(Supplier<WrappedHandlers> handlers) implements HandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return handlers.get().contextOf(parameter) != null;
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return requireNonNull(handlers.get().contextOf(parameter)).get();
    }
}
