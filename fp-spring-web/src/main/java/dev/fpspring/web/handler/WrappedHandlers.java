package dev.fpspring.web.handler;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.twin.Opener;
import dev.fpspring.twin.WrappedType;
import dev.fpspring.twin.Wrapper;
import dev.fpspring.web.ProblemMapper;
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
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;

/**
 * What is known about each handler method: how its return value is opened and which parameters are contexts, worked out once.
 */
@Internal
public final class WrappedHandlers {

    private final HandlerContexts contexts;
    private final ProblemMappers mappers;
    private final ContextParameters parameters;
    private final Map<MethodClassKey, Optional<Opener>> declared = new ConcurrentHashMap<>();
    private final Map<MethodClassKey, Opener> undeclared = new ConcurrentHashMap<>();

    public WrappedHandlers(HandlerContexts contexts, ConfigurableListableBeanFactory beans) {
        this.contexts = contexts;
        this.mappers = new ProblemMappers(beans);
        this.parameters = new ContextParameters(contexts);
    }

    /** Null if the method declares no wrapper. */
    public @Nullable Opener declaredOpener(MethodParameter returnType) {
        Method method = returnType.getMethod();
        if (method == null) {
            return null;
        }
        MethodClassKey key = new MethodClassKey(method, returnType.getContainingClass());
        Optional<Opener> known = declared.get(key);
        if (known == null) {
            // Not computeIfAbsent: resolving a context makes beans, which must not happen under the map's lock.
            known = WrappedType.of(method, returnType.getContainingClass())
                    .map(type -> opener(type, place(returnType)));
            declared.put(key, known);
        }
        return known.orElse(null);
    }

    /** For a wrapper that the method's type does not show. An effect there gets no context. */
    public Opener undeclaredOpener(MethodParameter returnType) {
        return undeclared.computeIfAbsent(
                new MethodClassKey(requireNonNull(returnType.getMethod()), returnType.getContainingClass()),
                key -> Opener.ofUndeclared(caller(place(returnType))));
    }

    /** Whether {@code handler} is a handler method that declares a wrapper. */
    public boolean isWrapped(@Nullable Object handler) {
        return handler instanceof HandlerMethod method && declaredOpener(method.getReturnType()) != null;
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
        return Wrapper.of(method.getReturnType()) != null
                && AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class);
    }

    private void check(AnnotatedMethod handler, List<MethodParameter> wrapped) {
        if (declaredOpener(handler.getReturnType()) != null) {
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

    private Opener opener(WrappedType type, String place) {
        if (type.hasStream() && type.hasLaterValue()) {
            throw new IllegalStateException(
                    place
                            + " returns an EffectStream inside a later value. Return the stream itself, and start it with EffectStream.fromEffect(Effect.fromFuture(...)).flatMap(...).");
        }
        type.leftTypes().forEach(left -> mappers.check(left, place));
        return Opener.of(type, caller(place));
    }

    private Opener.Caller caller(String place) {
        return new Opener.Caller(
                context -> contexts.resolve(context, place),
                left -> mappers.failures(left, place),
                wrapper -> new IllegalStateException(place + " gave null instead of " + wrapper
                        + ". To answer with no body, wrap the null, or Unit."));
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
