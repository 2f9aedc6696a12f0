package dev.fpspring.web.servlet;

import dev.fpspring.Internal;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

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
        handlers.check(mapped, application).forEach(HandlerCheck::refuseReason);
        // A route checks its context when it is made.
        Map<String, ?> unused = application.getBeansOfType(RouterFunction.class);
    }

    /** With a reason, Spring answers as soon as the method returns, and shows its value to nobody. */
    private static void refuseReason(MethodParameter returnType) {
        ResponseStatus status = returnType.getMethodAnnotation(ResponseStatus.class);
        if (status == null) {
            status = AnnotatedElementUtils.findMergedAnnotation(returnType.getContainingClass(), ResponseStatus.class);
        }
        if (status != null && StringUtils.hasText(status.reason())) {
            throw new IllegalStateException(WrappedHandlers.place(returnType)
                    + " has a @ResponseStatus with a reason, so Spring MVC would drop what it returns: an effect would"
                    + " never run, and a failure would be lost. Remove the reason.");
        }
    }
}
