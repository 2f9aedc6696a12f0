package dev.fpspring.web.reactive;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;

/** Stops the startup for a handler that could not answer, also where beans are made lazily. */
@Internal
public final class HandlerCheck implements SmartInitializingSingleton {

    private final WrappedHandlers handlers;
    private final ApplicationContext application;

    public HandlerCheck(WrappedHandlers handlers, ApplicationContext application) {
        this.handlers = handlers;
        this.application = application;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<HandlerMethod> mapped =
                application.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                        .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                        .toList();
        List<MethodParameter> unusedWrapped = handlers.check(mapped, application);
        // A route checks its context when it is made.
        Map<String, ?> unusedRoutes = application.getBeansOfType(RouterFunction.class);
    }
}
