package dev.fpspring.web;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodClassKey;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/**
 * What is known about each handler method: the layers of its return type and its context parameters, worked out once.
 * Shared by the MVC and WebFlux integrations.
 */
@Internal
public final class WrappedHandlers {

    private static final ResolvableType OBJECT = ResolvableType.forClass(Object.class);

    private final HandlerContexts contexts;
    private final ProblemMappers mappers;
    private final ContextParameters parameters;
    private final Map<MethodClassKey, Optional<Layer>> declared = new ConcurrentHashMap<>();
    private final Map<MethodClassKey, Layer> undeclared = new ConcurrentHashMap<>();

    public WrappedHandlers(HandlerContexts contexts, ConfigurableListableBeanFactory beans) {
        this.contexts = contexts;
        this.mappers = new ProblemMappers(beans);
        this.parameters = new ContextParameters(contexts);
    }

    /** The outermost layer of the return type, or null if the method declares no wrapper. */
    public @Nullable Layer declaredLayer(MethodParameter returnType) {
        Method method = returnType.getMethod();
        if (method == null) {
            return null;
        }
        MethodClassKey key = new MethodClassKey(method, returnType.getContainingClass());
        Optional<Layer> known = declared.get(key);
        if (known == null) {
            // Not computeIfAbsent: resolving a context makes beans, which must not happen under the map's lock.
            known = WrappedType.of(method, returnType.getContainingClass())
                    .map(type -> layers(type, place(returnType)));
            declared.put(key, known);
        }
        return known.orElse(null);
    }

    /** The layer for a wrapper that the method's type does not show. An effect there gets no context. */
    public Layer undeclaredLayer(MethodParameter returnType) {
        return undeclared.computeIfAbsent(
                new MethodClassKey(requireNonNull(returnType.getMethod()), returnType.getContainingClass()),
                key -> innermost(OBJECT, place(returnType)));
    }

    /** Whether {@code handler} is a handler method that declares a wrapper. */
    public boolean isWrapped(@Nullable Object handler) {
        return handler instanceof HandlerMethod method && declaredLayer(method.getReturnType()) != null;
    }

    /** Gives the context that a parameter stands for, or is null for any other parameter. */
    public @Nullable Supplier<?> contextOf(MethodParameter parameter) {
        return parameters.contextOf(parameter);
    }

    /**
     * Throws if one of the handlers, or an {@code @ExceptionHandler} of their controllers or of a controller advice,
     * lacks a context or a {@link ProblemMapper}. So does a {@code @ModelAttribute} method that returns a wrapper.
     * It makes no controller.
     *
     * @return those that declare a wrapper
     */
    public List<MethodParameter> check(Collection<HandlerMethod> mapped, ApplicationContext application) {
        List<MethodParameter> wrapped = new ArrayList<>();
        Set<Class<?>> types = new HashSet<>();
        Set<Method> seen = new HashSet<>();
        for (HandlerMethod handler : mapped) {
            types.add(handler.getBeanType());
            seen.add(handler.getMethod());
            check(handler, wrapped);
        }
        for (ControllerAdviceBean advice : ControllerAdviceBean.findAnnotatedBeans(application)) {
            types.add(requireNonNull(advice.getBeanType()));
        }
        for (Class<?> type : types) {
            ReflectionUtils.MethodFilter calledBySpring = method -> !seen.contains(method)
                    && (AnnotatedElementUtils.hasAnnotation(method, ExceptionHandler.class)
                            || isWrappedModelAttribute(method));
            for (Method method : MethodIntrospector.selectMethods(type, calledBySpring)) {
                MethodOf member = new MethodOf(method, type);
                if (!member.hasMethodAnnotation(ExceptionHandler.class)) {
                    throw new IllegalStateException(
                            place(member.getReturnType()) + " is a @ModelAttribute method, so Spring would put its "
                                    + method.getReturnType().getSimpleName()
                                    + " into the model unopened: an effect would never run, and a failure would not"
                                    + " stop the request. Return the value itself, and throw the failure.");
                }
                check(member, wrapped);
            }
        }
        return wrapped;
    }

    private static boolean isWrappedModelAttribute(Method method) {
        return WrappedType.isWrapper(method.getReturnType())
                && AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class);
    }

    private void check(AnnotatedMethod handler, List<MethodParameter> wrapped) {
        if (declaredLayer(handler.getReturnType()) != null) {
            wrapped.add(handler.getReturnType());
        }
        for (MethodParameter parameter : handler.getMethodParameters()) {
            parameters.check(parameter);
        }
    }

    /** Names the handler of a parameter or a return type in messages. */
    public static String place(MethodParameter parameter) {
        return Arrays.stream(parameter.getExecutable().getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(
                        ", ",
                        parameter.getContainingClass().getName() + "#"
                                + parameter.getExecutable().getName() + "(",
                        ")"));
    }

    private Layer layers(WrappedType type, String place) {
        List<ResolvableType> plainTypes = new ArrayList<>();
        ResolvableType plain = type.plainType();
        for (ResolvableType layer : type.layers()) {
            plainTypes.add(plain);
            plain = WrappedType.isWrapper(layer.toClass()) ? plain : plain.getGeneric();
        }
        Layer inner = innermost(plain, place);
        for (int i = plainTypes.size() - 1; i >= 0; i--) {
            ResolvableType layer = type.layers().get(i);
            Class<?> kind = layer.toClass();
            Supplier<?> context = kind == Effect.class || kind == Reader.class
                    ? contexts.resolve(layer.getGeneric(0), place)
                    : () -> Unit.INSTANCE;
            ResolvableType left = kind == Either.class ? layer.getGeneric(0) : OBJECT;
            if (kind == Either.class) {
                mappers.check(left, place);
            }
            inner = new Layer(layer, plainTypes.get(i), context, mappers.failures(left, place), place, inner);
        }
        return inner;
    }

    private Layer innermost(ResolvableType plain, String place) {
        return new Layer(OBJECT, plain, () -> Unit.INSTANCE, mappers.failures(OBJECT, place), place, null);
    }

    /** A method as a member of a class that may have inherited it. */
    private static final class MethodOf extends AnnotatedMethod {

        private final Class<?> type;

        MethodOf(Method method, Class<?> type) {
            super(method);
            this.type = type;
        }

        @Override
        protected Class<?> getContainingClass() {
            return type;
        }
    }
}
