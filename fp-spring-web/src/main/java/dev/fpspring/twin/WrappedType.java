package dev.fpspring.twin;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;

/**
 * A declared type with a wrapper in it, level by level. Wrappers count inside one another and inside {@link Carriers}. In a
 * collection or a field they are data. Making one resolves generics, so keep it.
 *
 * @param wrapper null if this level is a carrier or the value
 * @param inner null if this level is the value
 */
@Internal
public record WrappedType(
        ResolvableType declared,
        @Nullable Wrapper wrapper,
        @Nullable WrappedType inner) {

    /** The return type of {@code method}, with the type variables that {@code owner} gives its base classes. */
    public static Optional<WrappedType> of(Method method, Class<?> owner) {
        boolean mayWrap = isLevel(method.getReturnType())
                || method.getReturnType() != method.getGenericReturnType()
                || KotlinDetector.isSuspendingFunction(method);
        return mayWrap ? of(returnTypeOf(method, owner)) : Optional.empty();
    }

    /** A suspending function of Kotlin gives its value later, to the continuation that is its last parameter. */
    static ResolvableType returnTypeOf(Method method, Class<?> owner) {
        return KotlinDetector.isSuspendingFunction(method)
                ? ResolvableType.forMethodParameter(method, method.getParameterCount() - 1, owner)
                : ResolvableType.forMethodReturnType(method, owner);
    }

    /** Empty if {@code declared} has no wrapper. */
    public static Optional<WrappedType> of(ResolvableType declared) {
        return Optional.of(parse(declared)).filter(type -> type.levels().anyMatch(level -> level.wrapper != null));
    }

    static WrappedType parse(ResolvableType type) {
        if (!isLevel(type.toClass())) {
            return new WrappedType(type, null, null);
        }
        Wrapper wrapper = Wrapper.of(type.toClass());
        ResolvableType level = wrapper == null ? type : type.as(wrapper.type);
        ResolvableType content = level.getGeneric(level.toClass().getTypeParameters().length - 1);
        // A stream stands for a list, and its elements are data as those of a list are.
        return new WrappedType(
                level,
                wrapper,
                parse(wrapper == Wrapper.STREAM ? ResolvableType.forClassWithGenerics(List.class, content) : content));
    }

    static boolean isLevel(Class<?> type) {
        return Wrapper.of(type) != null || Carriers.KNOWN.isEnvelope(type) || Carriers.KNOWN.isLaterValue(type);
    }

    /**
     * What the plain twin returns: {@code ResponseEntity<List<Order>>} for {@code Effect<C, ResponseEntity<List<Order>>>}
     * and for {@code ResponseEntity<Result<List<Order>>>}. {@link Unit} becomes {@code Void}. Its {@code getType()} has
     * no type variables.
     */
    public ResolvableType plainType() {
        if (inner == null) {
            return Units.isUnit(declared.toClass())
                    ? ResolvableType.forClass(Void.class)
                    : withoutVariables(declared, new HashSet<>());
        }
        return wrapper != null || isSuspension()
                ? inner.plainType()
                : ResolvableType.forClassWithGenerics(declared.toClass(), inner.plainType());
    }

    /** The context of each lazy wrapper, outermost first. It may be a wildcard or a type variable. */
    public List<ResolvableType> contextTypes() {
        return levels().filter(WrappedType::isLazy)
                .map(level -> level.declared.getGeneric(0))
                .toList();
    }

    public boolean hasStream() {
        return levels().anyMatch(level -> level.wrapper == Wrapper.STREAM);
    }

    public boolean hasLaterValue() {
        return levels().anyMatch(level -> Carriers.KNOWN.isLaterValue(level.declared.toClass()));
    }

    /** The left type of each {@code Either}, outermost first. */
    public List<ResolvableType> leftTypes() {
        return levels().filter(level -> level.wrapper == Wrapper.EITHER)
                .map(level -> level.declared.getGeneric(0))
                .toList();
    }

    /** Puts what the plain twin returned inside the wrappers. An envelope without content holds no wrapper. */
    public @Nullable Object wrap(@Nullable Object plain) {
        if (inner == null) {
            return Units.orUnit(declared.toClass(), plain);
        } else if (wrapper != null) {
            return wrapper.wrap(inner.wrap(plain));
        }
        Object content = Carriers.KNOWN.contentOf(plain);
        return plain == null || content == null ? plain : Carriers.KNOWN.withContent(plain, inner.wrap(content));
    }

    /** A failed value of this type, with another failure. Only a {@code Result} can hold any exception; else it is thrown. */
    public Object withFailure(@Nullable Object failed, Exception error) throws Exception {
        if (failed instanceof Result.Failure<?> || (inner == null && failed instanceof Result<?>)) {
            return Result.failure(error);
        } else if (inner == null
                || failed == null
                || failed instanceof Either.Left<?, ?>
                || failed instanceof Validation.Invalid<?>) {
            throw error;
        } else if (wrapper == null) {
            return Carriers.KNOWN.withContent(failed, inner.withFailure(Carriers.KNOWN.contentOf(failed), error));
        }
        return wrapper.wrap(
                inner.withFailure(wrapper.open(failed, Opener.NOTHING_LAZY, Opener.NO_CONTEXT, left -> error), error));
    }

    /** The eager wrappers that are outermost, with one envelope at most. What is inside them counts as the value. */
    WrappedType eagerPart(boolean inEnvelope) {
        boolean envelope = !inEnvelope && Carriers.KNOWN.isEnvelope(declared.toClass());
        return inner != null && (envelope ? inner : this).isEager()
                ? new WrappedType(declared, wrapper, inner.eagerPart(inEnvelope || envelope))
                : new WrappedType(declared, null, null);
    }

    Stream<WrappedType> levels() {
        return Stream.iterate(this, Objects::nonNull, level -> level.inner);
    }

    boolean isSuspension() {
        return declared.toClass().getName().equals(Carriers.CONTINUATION);
    }

    boolean isLazy() {
        return wrapper != null && wrapper.isLazy();
    }

    private boolean isEager() {
        return wrapper != null && !wrapper.isLazy();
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
