package dev.fpspring.web.handler;

import dev.fpspring.twin.WrappedType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestBody;

/** Finds the parameters of handlers that are contexts, so that they are never bound from request data. */
final class ContextParameters {

    private static final String BINDING_ANNOTATIONS = RequestBody.class.getPackageName();

    private final HandlerContexts contexts;
    private final Map<MethodParameter, Optional<Supplier<?>>> known = new ConcurrentHashMap<>();

    ContextParameters(HandlerContexts contexts) {
        this.contexts = contexts;
    }

    @Nullable
    Supplier<?> contextOf(MethodParameter parameter) {
        Optional<Supplier<?>> context = known.get(parameter);
        if (context == null) {
            context = isContext(parameter)
                    ? Optional.of(contexts.resolve(
                            ResolvableType.forMethodParameter(parameter), WrappedHandlers.place(parameter)))
                    : Optional.empty();
            known.put(parameter, context);
        }
        return context.orElse(null);
    }

    void check(MethodParameter parameter) {
        if (contextOf(parameter) == null) {
            return;
        }
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            if (annotation.annotationType().getPackageName().equals(BINDING_ANNOTATIONS)) {
                throw new IllegalStateException(
                        "The " + parameter.getParameterType().getSimpleName() + " parameter of "
                                + WrappedHandlers.place(parameter)
                                + " is a context, which never comes from a request. Remove its @"
                                + annotation.annotationType().getSimpleName() + ".");
            }
        }
    }

    private boolean isContext(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        Method method = parameter.getMethod();
        if (method == null || type.isPrimitive() || type.getName().startsWith("java.")) {
            return false;
        }
        return contexts.isContext(type)
                || WrappedType.of(method, parameter.getContainingClass()).stream()
                        .flatMap(returned -> returned.contextTypes().stream())
                        .anyMatch(context -> context.toClass() == type);
    }
}
