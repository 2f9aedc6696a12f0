package dev.fpspring.boot.aop;

import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A method that returns a wrapper. Eager wrappers directly inside it count too, so the plain twin of {@code Effect<C,
 * Either<E, A>>} returns {@code A}.
 *
 * @param layers the wrappers, outermost first; only the first can be an effect
 * @param valueType what the plain twin returns
 */
record WrappedMethod(Method method, ResolvableType returnType, List<Wrapper> layers, Class<?> valueType) {

    /** Null if the method, as {@code owner} implements it, returns no wrapper. */
    static @Nullable WrappedMethod of(Method declared, @Nullable Class<?> owner) {
        Method method = AopUtils.getMostSpecificMethod(declared, owner);
        if (!mayWrap(method)) {
            return null;
        }
        ResolvableType returnType =
                ResolvableType.forMethodReturnType(method, owner == null ? method.getDeclaringClass() : owner);
        List<Wrapper> layers = new ArrayList<>(2);
        ResolvableType type = returnType;
        Wrapper layer = Wrapper.of(type.toClass());
        while (layer != null && (layer != Wrapper.EFFECT || layers.isEmpty())) {
            layers.add(layer);
            type = type.getGeneric(type.toClass().getTypeParameters().length - 1);
            layer = Wrapper.of(type.toClass());
        }
        return layers.isEmpty() ? null : new WrappedMethod(method, returnType, List.copyOf(layers), type.toClass());
    }

    /** The instance methods of {@code type} that return a wrapper. It resolves no generics for most methods. */
    static List<Method> allIn(Class<?> type) {
        List<Method> methods = new ArrayList<>(0);
        try {
            ReflectionUtils.doWithMethods(
                    type, methods::add, method -> !method.isBridge() && returnsWrapper(method, type));
        } catch (IllegalStateException | TypeNotPresentException missingClass) {
            // A library's bean may mention an optional class that is absent. Spring cannot advise such a class either.
            return List.of();
        }
        return methods;
    }

    private static boolean returnsWrapper(Method method, Class<?> owner) {
        return Wrapper.of(method.getReturnType()) != null || (mayWrap(method) && of(method, owner) != null);
    }

    private static boolean mayWrap(Method method) {
        Class<?> erased = method.getReturnType();
        return Wrapper.of(erased) != null
                || (erased == Object.class
                        && method.getGenericReturnType() instanceof TypeVariable<?> variable
                        && variable.getGenericDeclaration() instanceof Class<?>);
    }

    boolean isEffect() {
        return layers.get(0) == Wrapper.EFFECT;
    }

    /** Puts {@code value} inside the eager layers that stand before {@code depth}. */
    @Nullable
    Object wrap(@Nullable Object value, int depth) {
        Object wrapped = value;
        for (int layer = depth - 1; layer >= (isEffect() ? 1 : 0); layer--) {
            wrapped = layers.get(layer).wrap(wrapped);
        }
        return wrapped;
    }

    /** Refuses a null in place of the wrapper at {@code depth}. */
    Object required(@Nullable Object wrapper, int depth) {
        if (wrapper == null) {
            throw new IllegalStateException(name() + " gave null in place of its "
                    + layers.get(depth).typeName() + ". For no value, put Unit.INSTANCE or null inside it.");
        }
        return wrapper;
    }

    String name() {
        return ClassUtils.getQualifiedMethodName(method);
    }
}
