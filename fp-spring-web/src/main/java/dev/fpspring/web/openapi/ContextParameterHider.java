package dev.fpspring.web.openapi;

import dev.fpspring.Internal;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springdoc.core.customizers.OpenApiBuilderCustomizer;
import org.springdoc.core.service.AbstractRequestService;
import org.springdoc.core.service.OpenAPIService;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils.MethodFilter;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.service.annotation.HttpExchange;

/** Keeps the context parameters of handlers out of the description. It looks for them when a description is first asked for. */
@Internal
public final class ContextParameterHider implements OpenApiBuilderCustomizer {

    private static final MethodFilter HANDLERS =
            method -> AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)
                    || AnnotatedElementUtils.hasAnnotation(method, HttpExchange.class);

    private final Predicate<MethodParameter> isContext;

    public ContextParameterHider(Predicate<MethodParameter> isContext) {
        this.isContext = isContext;
    }

    @Override
    public void customise(OpenAPIService service) {
        Set<Class<?>> contexts = new HashSet<>();
        for (Object controller : service.getMappingsMap().values()) {
            Class<?> type = AopUtils.getTargetClass(controller);
            for (Method handler : MethodIntrospector.selectMethods(type, HANDLERS)) {
                IntStream.range(0, handler.getParameterCount())
                        .mapToObj(index -> new MethodParameter(handler, index).withContainingClass(type))
                        .filter(isContext)
                        .forEach(parameter -> contexts.add(parameter.getParameterType()));
            }
        }
        // springdoc's list is static, and this runs for each group and locale, or for each request with its cache off.
        contexts.stream()
                .filter(context -> !AbstractRequestService.isRequestTypeToIgnore(context))
                .forEach(context -> SpringDocUtils.getConfig().addRequestWrapperToIgnore(context));
    }
}
