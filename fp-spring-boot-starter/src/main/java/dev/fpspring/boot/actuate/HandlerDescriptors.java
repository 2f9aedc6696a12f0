package dev.fpspring.boot.actuate;

import dev.fpspring.boot.actuate.EffectsEndpoint.HandlerDescriptor;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.twin.WrappedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** Reads the handlers from the handler mappings of whichever web stack the application has. */
final class HandlerDescriptors {

    private final ListableBeanFactory beans;
    private final ContextResolver resolver;

    HandlerDescriptors(ListableBeanFactory beans, ContextResolver resolver) {
        this.beans = beans;
        this.resolver = resolver;
    }

    List<HandlerDescriptor> describe() {
        List<Map<?, HandlerMethod>> mappings = new ArrayList<>();
        if (isPresent("org.springframework.web.servlet.DispatcherServlet") && isPresent("jakarta.servlet.Servlet")) {
            mappings.addAll(Servlet.mappings(beans));
        }
        if (isPresent("org.springframework.web.reactive.DispatcherHandler")) {
            mappings.addAll(Reactive.mappings(beans));
        }
        return mappings.stream()
                .flatMap(mapping -> mapping.entrySet().stream())
                .flatMap(entry -> describe(entry.getKey(), entry.getValue()).stream())
                .sorted(Comparator.comparing(HandlerDescriptor::handler).thenComparing(HandlerDescriptor::mapping))
                .toList();
    }

    private Optional<HandlerDescriptor> describe(Object mapping, HandlerMethod handler) {
        Optional<WrappedType> returned = WrappedType.of(handler.getMethod(), handler.getBeanType());
        List<ResolvableType> contexts = Stream.concat(
                        returned.stream().flatMap(type -> type.contextTypes().stream()),
                        Arrays.stream(handler.getMethodParameters())
                                .filter(HandlerDescriptors::isContext)
                                .map(ResolvableType::forMethodParameter))
                .toList();
        if (returned.isEmpty() && contexts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new HandlerDescriptor(
                handler.toString(),
                mapping.toString(),
                contexts.stream()
                        .map(type -> resolver.describe(type, "the handler " + handler))
                        .distinct()
                        .toList()));
    }

    private static boolean isContext(MethodParameter parameter) {
        return AnnotatedElementUtils.isAnnotated(parameter.getParameterType(), EffectContext.class);
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, HandlerDescriptors.class.getClassLoader());
    }

    private static final class Servlet {

        static List<Map<?, HandlerMethod>> mappings(ListableBeanFactory beans) {
            return beans
                    .getBeanProvider(org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping.class)
                    .stream()
                    .<Map<?, HandlerMethod>>map(mapping -> mapping.getHandlerMethods())
                    .toList();
        }
    }

    private static final class Reactive {

        static List<Map<?, HandlerMethod>> mappings(ListableBeanFactory beans) {
            return beans
                    .getBeanProvider(
                            org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping.class)
                    .stream()
                    .<Map<?, HandlerMethod>>map(mapping -> mapping.getHandlerMethods())
                    .toList();
        }
    }
}
