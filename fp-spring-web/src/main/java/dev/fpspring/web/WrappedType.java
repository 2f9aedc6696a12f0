package dev.fpspring.web;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;

/**
 * A declared return type with at least one wrapper in it: an {@link Effect}, {@link Reader}, {@link Result},
 * {@link Either} or {@link Validation}. Wrappers count inside one another, inside {@code ResponseEntity}, and inside
 * the types that stand for one later value, such as {@code CompletableFuture} and {@code Mono}. In a collection or a
 * field they are data.
 *
 * <p>Making one resolves generics, so keep it.
 */
@Internal
public final class WrappedType {

    private static final Set<String> LATER_VALUES = Set.of(
            CompletableFuture.class.getName(),
            CompletionStage.class.getName(),
            Callable.class.getName(),
            "org.springframework.web.context.request.async.DeferredResult",
            "org.springframework.web.context.request.async.WebAsyncTask",
            "reactor.core.publisher.Mono");
    private static final List<Class<?>> WRAPPERS =
            List.of(Effect.class, Result.class, Reader.class, Either.class, Validation.class);

    private final List<ResolvableType> layers;
    private final ResolvableType plainType;

    private WrappedType(List<ResolvableType> layers, ResolvableType plainType) {
        this.layers = layers;
        this.plainType = plainType;
    }

    /** The return type of {@code method}, with the type variables that {@code containingClass} gives its base classes. */
    public static Optional<WrappedType> of(Method method, Class<?> containingClass) {
        Class<?> erased = method.getReturnType();
        boolean mayWrap = isWrapper(erased) || isCarrier(erased) || erased != method.getGenericReturnType();
        return mayWrap ? of(ResolvableType.forMethodReturnType(method, containingClass)) : Optional.empty();
    }

    /** Empty if {@code declared} has no wrapper. */
    public static Optional<WrappedType> of(ResolvableType declared) {
        List<ResolvableType> layers = new ArrayList<>();
        ResolvableType inner = declared;
        for (ResolvableType layer = asLayer(inner); layer != null; layer = asLayer(inner)) {
            layers.add(layer);
            inner = layer.getGeneric(layer.toClass().getTypeParameters().length - 1);
        }
        if (layers.stream().noneMatch(layer -> isWrapper(layer.toClass()))) {
            return Optional.empty();
        }
        ResolvableType plain = inner.toClass() == Unit.class
                ? ResolvableType.forClass(Void.class)
                : withoutVariables(inner, new HashSet<>());
        for (int i = layers.size() - 1; i >= 0; i--) {
            Class<?> layer = layers.get(i).toClass();
            plain = isWrapper(layer) ? plain : ResolvableType.forClassWithGenerics(layer, plain);
        }
        return Optional.of(new WrappedType(List.copyOf(layers), plain));
    }

    /** Whether {@code type} is one of the five wrappers, or a subtype of one. */
    public static boolean isWrapper(Class<?> type) {
        return Effect.class.isAssignableFrom(type)
                || Result.class.isAssignableFrom(type)
                || Reader.class.isAssignableFrom(type)
                || Either.class.isAssignableFrom(type)
                || Validation.class.isAssignableFrom(type);
    }

    /**
     * What the plain twin returns: {@code ResponseEntity<List<Order>>} for {@code Effect<C, ResponseEntity<List<Order>>>}
     * and for {@code ResponseEntity<Result<List<Order>>>}. {@link Unit} becomes {@code Void}. Its {@code getType()} has
     * no type variables.
     */
    public ResolvableType plainType() {
        return plainType;
    }

    /** The wrappers with their type arguments, outermost first. */
    public List<ResolvableType> wrappers() {
        return layers.stream().filter(layer -> isWrapper(layer.toClass())).toList();
    }

    /** The context of each {@code Effect} and {@code Reader}, outermost first. It may be a wildcard or a type variable. */
    public List<ResolvableType> contextTypes() {
        return layers.stream()
                .filter(layer -> layer.toClass() == Effect.class || layer.toClass() == Reader.class)
                .map(layer -> layer.getGeneric(0))
                .toList();
    }

    /** The wrappers and the types that carry them, outermost first. */
    List<ResolvableType> layers() {
        return layers;
    }

    static boolean isLaterValue(Class<?> type) {
        return LATER_VALUES.contains(type.getName());
    }

    /** Whether a wrapper inside {@code type} is opened. */
    public static boolean isCarrier(Class<?> type) {
        return type == ResponseEntity.class || type == HttpEntity.class || isLaterValue(type);
    }

    private static @Nullable ResolvableType asLayer(ResolvableType type) {
        Class<?> erased = type.toClass();
        for (Class<?> wrapper : WRAPPERS) {
            if (wrapper.isAssignableFrom(erased)) {
                return type.as(wrapper);
            }
        }
        return isCarrier(erased) ? type : null;
    }

    /** Message converters take a bare {@code Type}, which cannot look its variables up. */
    private static ResolvableType withoutVariables(ResolvableType type, Set<Type> enclosing) {
        Class<?> erased = type.toClass();
        Type declared = type.getType();
        if (declared instanceof Class<?> || !enclosing.add(declared)) {
            return ResolvableType.forClass(erased);
        }
        try {
            if (type.isArray()) {
                ResolvableType component = withoutVariables(type.getComponentType(), enclosing);
                return ResolvableType.forClass(component.toClass().arrayType());
            }
            if (!type.hasGenerics() || !(declared instanceof ParameterizedType || type.hasResolvableGenerics())) {
                return ResolvableType.forClass(erased);
            }
            return ResolvableType.forClassWithGenerics(
                    erased,
                    Arrays.stream(type.getGenerics())
                            .map(generic -> withoutVariables(generic, enclosing))
                            .toArray(ResolvableType[]::new));
        } finally {
            enclosing.remove(declared);
        }
    }
}
