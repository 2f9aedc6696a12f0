package dev.fpspring.web.reactive;

import dev.fpspring.Internal;
import dev.fpspring.data.Validation;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.ControllerAdviceBean;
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
        mapped.forEach(this::warnOfBinders);
        // A route checks its context when it is made.
        Map<String, ?> unusedRoutes = application.getBeansOfType(RouterFunction.class);
    }

    /** WebFlux shows a message reader no binder, so only the global validator can check the content of a {@code Validation}. */
    private void warnOfBinders(HandlerMethod handler) {
        if (Arrays.stream(handler.getMethodParameters())
                        .anyMatch(parameter -> parameter.getParameterType() == Validation.class)
                && Stream.concat(
                                Stream.of(handler.getBeanType()),
                                ControllerAdviceBean.findAnnotatedBeans(application).stream()
                                        .filter(advice -> advice.isApplicableToBeanType(handler.getBeanType()))
                                        .map(ControllerAdviceBean::getBeanType))
                        .filter(Objects::nonNull)
                        .anyMatch(type -> !MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter)
                                        method -> AnnotatedElementUtils.hasAnnotation(method, InitBinder.class))
                                .isEmpty())) {
            LoggerFactory.getLogger(HandlerCheck.class)
                    .warn(
                            "{} takes a Validation, which on WebFlux no validator of an @InitBinder method checks. Take the body itself with @Valid, or make that validator the global one.",
                            WrappedHandlers.place(handler.getReturnType()));
        }
    }
}
