package dev.fpspring.boot.aop;

import dev.fpspring.effect.Effect;
import dev.fpspring.web.Layer;
import dev.fpspring.web.WrappedType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A method that may return a wrapper. Eager wrappers directly inside it count too, and one {@code ResponseEntity} may stand
 * around those. So the plain twin of {@code Effect<C, Either<E, A>>} returns {@code A}, and that of {@code
 * ResponseEntity<Result<A>>} returns {@code ResponseEntity<A>}.
 *
 * @param layers the wrappers that can be opened, outermost first; only the first can be an effect
 * @param entityAt the layer that is an entity's body, or -1
 * @param inner the type inside all layers
 */
record WrappedMethod(
        Method method, ResolvableType returnType, List<Wrapper> layers, int entityAt, ResolvableType inner) {

    /** Null if the method, as {@code owner} implements it, cannot return a wrapper. */
    static @Nullable WrappedMethod of(Method declared, @Nullable Class<?> owner) {
        Method method = AopUtils.getMostSpecificMethod(declared, owner);
        if (!mayWrap(method)) {
            return null;
        }
        ResolvableType returnType =
                ResolvableType.forMethodReturnType(method, owner == null ? method.getDeclaringClass() : owner);
        List<Wrapper> layers = new ArrayList<>(2);
        int entityAt = -1;
        ResolvableType type = returnType;
        while (true) {
            boolean entity = entityAt < 0 && isEntity(type);
            ResolvableType content = entity ? type.getGeneric(0) : type;
            Wrapper layer = Wrapper.of(content.toClass());
            if (layer == null || (layer == Wrapper.EFFECT && (entity || !layers.isEmpty()))) {
                break;
            }
            entityAt = entity ? layers.size() : entityAt;
            layers.add(layer);
            type = layer.valueType(content);
        }
        WrappedMethod wrapped = new WrappedMethod(method, returnType, List.copyOf(layers), entityAt, type);
        return wrapped.isDeclared() || wrapped.isUndeclared() || wrapped.hidesWrapper() ? wrapped : null;
    }

    /** The methods of {@code type} that {@link #of} is worth asking about. It resolves no generics. */
    static List<Method> candidatesIn(Class<?> type) {
        List<Method> methods = new ArrayList<>(0);
        if (!isFrameworks(type)) {
            try {
                ReflectionUtils.doWithMethods(type, methods::add, WrappedMethod::isCandidate);
            } catch (IllegalStateException missingClass) {
                // A library's bean may mention an optional class that is absent. Spring cannot advise such a class
                // either.
                return List.of();
            }
        }
        return methods;
    }

    private static boolean isCandidate(Method method) {
        return mayWrap(method)
                && !method.isBridge()
                && !method.isSynthetic()
                && method.getDeclaringClass() != Object.class;
    }

    private static boolean mayWrap(Method method) {
        Class<?> erased = method.getReturnType();
        return !erased.isPrimitive()
                && (erased == Object.class || WrappedType.isWrapper(erased) || WrappedType.isCarrier(erased));
    }

    private static boolean isFrameworks(Class<?> type) {
        return type.getName().startsWith("org.springframework.")
                || type.getName().startsWith("java.");
    }

    private static boolean isEntity(ResolvableType type) {
        return type.toClass() == ResponseEntity.class || type.toClass() == HttpEntity.class;
    }

    /** Whether the return type has a wrapper that can be opened. */
    boolean isDeclared() {
        return !layers.isEmpty();
    }

    /** Whether only the returned value can tell, as for {@code Object} and {@code ResponseEntity<?>}. */
    boolean isUndeclared() {
        return layers.isEmpty()
                && (isEntity(inner) ? inner.getGeneric(0) : inner).toClass() == Object.class
                && !isFrameworks(method.getDeclaringClass())
                && !KotlinDetector.isSuspendingFunction(method);
    }

    /** Whether a wrapper is left that a handler's caller would open only later: an inner effect, or a future's value. */
    boolean hidesWrapper() {
        return WrappedType.of(inner).isPresent();
    }

    /** Whether anything in the return type has yet to run. */
    boolean hasEffect() {
        return WrappedType.of(returnType)
                .filter(type -> !type.contextTypes().isEmpty())
                .isPresent();
    }

    boolean isEffect() {
        return isDeclared() && layers.get(0) == Wrapper.EFFECT;
    }

    /** What the plain twin returns. */
    Class<?> valueType() {
        return entityAt < 0 ? inner.toClass() : HttpEntity.class;
    }

    /** Whether {@code value} has the form that the method returns, and not that of its plain twin. */
    boolean isWrapped(@Nullable Object value) {
        Object outermost = entityAt == 0 && value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        return isDeclared() && inner.toClass() != Effect.class && layers.get(0).isInstance(outermost);
    }

    /** Puts what the plain twin returned inside all eager layers. */
    @Nullable
    Object wrap(@Nullable Object value) {
        if (entityAt < 0) {
            return wrap(value, layers.size(), null);
        }
        return value instanceof HttpEntity<?> entity && entity.hasBody()
                ? wrap(entity.getBody(), layers.size(), entity)
                : wrap(value, entityAt, null);
    }

    /** Puts {@code value} inside the eager layers that stand before {@code depth}, and inside {@code entity} in its place. */
    @Nullable
    Object wrap(@Nullable Object value, int depth, @Nullable HttpEntity<?> entity) {
        Object wrapped = value;
        for (int layer = depth; layer >= (isEffect() ? 1 : 0); layer--) {
            if (layer < depth) {
                wrapped = layers.get(layer).wrap(wrapped);
            }
            if (layer == entityAt && entity != null) {
                wrapped = Layer.withBody(entity, wrapped);
            }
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

    /** Stops the startup. */
    IllegalStateException refusal(String reason, String remedy) {
        return new IllegalStateException(
                name() + " returns " + returnType.toClass().getSimpleName() + ", and " + reason + ". " + remedy);
    }
}
