package dev.fpspring.twin;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A method that may return a wrapper, for callers that need its outcome when it returns, or when its effect has run. Eager
 * wrappers directly inside count too, and one envelope may stand around those. So the plain twin of {@code Effect<C,
 * Either<E, A>>} returns {@code A}, and that of {@code ResponseEntity<Result<A>>} returns {@code ResponseEntity<A>}.
 */
@Internal
public final class WrappedMethod {
    private final Method method;
    private final WrappedType type;
    private final WrappedType eager;
    private final ResolvableType value;

    private WrappedMethod(Method method, WrappedType type) {
        this.method = method;
        this.type = type;
        this.eager = isStream()
                ? WrappedType.parse(ResolvableType.forClass(Unit.class))
                : (isEffect() ? requireNonNull(type.inner()) : type).eagerPart(false);
        this.value =
                eager.levels().reduce((outer, inner) -> inner).orElseThrow().declared();
    }

    /** Null if the method, as {@code owner} implements it, cannot return a wrapper. */
    public static @Nullable WrappedMethod of(Method declared, @Nullable Class<?> owner) {
        Method method = BridgeMethodResolver.getMostSpecificMethod(
                declared, owner == null ? null : ClassUtils.getUserClass(owner));
        if (!mayWrap(method)) {
            return null;
        }
        WrappedMethod wrapped = new WrappedMethod(
                method,
                WrappedType.parse(
                        WrappedType.returnTypeOf(method, owner == null ? method.getDeclaringClass() : owner)));
        return wrapped.isDeclared()
                        || wrapped.isUndeclared()
                        || wrapped.hiddenWrapper().isPresent()
                ? wrapped
                : null;
    }

    /** The methods of {@code type} that {@link #of} is worth asking about. It resolves no generics. */
    public static List<Method> candidatesIn(Class<?> type) {
        List<Method> methods = new ArrayList<>(0);
        try {
            ReflectionUtils.doWithMethods(type, methods::add, WrappedMethod::isCandidate);
        } catch (IllegalStateException missingClass) {
            // A library's bean may mention an optional class that is absent. Spring cannot advise such a class either.
            return List.of();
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
        return !erased.isPrimitive() && (erased == Object.class || WrappedType.isLevel(erased));
    }

    public Method method() {
        return method;
    }

    /** The whole return type. */
    public WrappedType type() {
        return type;
    }

    /** What is left once an effect has run: the eager wrappers, if any, around the value. */
    public WrappedType eagerType() {
        return eager;
    }

    /** The class of what the plain twin returns, with {@code Unit} as itself. */
    public Class<?> plainClass() {
        return eager.levels()
                .filter(level -> level.wrapper() == null)
                .findFirst()
                .orElseThrow()
                .declared()
                .toClass();
    }

    public boolean isEffect() {
        return type.wrapper() == Wrapper.EFFECT;
    }

    /** Its advice spans the consumption, and sees no value. */
    public boolean isStream() {
        return type.wrapper() == Wrapper.STREAM;
    }

    /** Whether the return type has a wrapper that can be opened. */
    public boolean isDeclared() {
        return isEffect() || isStream() || eager.inner() != null;
    }

    /** Whether only the returned value can tell, as for {@code Object} and {@code ResponseEntity<?>}. */
    public boolean isUndeclared() {
        ResolvableType declared = type.declared();
        return (Carriers.KNOWN.isEnvelope(declared.toClass()) ? declared.getGeneric(0) : declared).toClass()
                == Object.class;
    }

    /** The type inside, if its outcome comes only later: an inner effect, or a wrapper in a future. */
    public Optional<ResolvableType> hiddenWrapper() {
        return WrappedType.of(value).map(WrappedType::declared);
    }

    /** Whether {@code returned} has the form that the method returns, and not that of its plain twin. */
    public boolean isWrapped(@Nullable Object returned) {
        if (!isDeclared() || value.toClass() == Effect.class) {
            return false;
        }
        return type.wrapper() != null
                ? type.wrapper().type.isInstance(returned)
                : Wrapper.in(returned) == requireNonNull(type.inner()).wrapper();
    }

    /** What a method that {@linkplain #isEffect() is an effect} returned. */
    @SuppressWarnings("unchecked") // The caller runs it in the context that the type declares.
    public Effect<Object, ?> effectOf(@Nullable Object returned) {
        if (returned == null) {
            throw gaveNull("Effect");
        }
        return (Effect<Object, ?>) returned;
    }

    /** What a method that {@linkplain #isStream() is a stream} returned. */
    public EffectStream<?, ?> streamOf(@Nullable Object returned) {
        if (returned == null) {
            throw gaveNull("EffectStream");
        }
        return (EffectStream<?, ?>) returned;
    }

    /**
     * Opens a value of the {@link #eagerType()}. If the type shows no wrapper, a failure is thrown all the same, but a
     * success stays in its wrapper: for a value from a cache, no type would say which one to put back.
     */
    public EagerOpener eagerOpener(Function<Object, Exception> leftFailure) {
        if (!isDeclared()) {
            return returned -> {
                Wrapper unfinished = Wrapper.unfinishedIn(returned);
                if (unfinished == Wrapper.EFFECT || unfinished == Wrapper.STREAM) {
                    throw new IllegalStateException(name() + " gave an effect that its return type does not show, so it"
                            + " would run after its advice, or never. Declare the method to return Effect.");
                }
                Wrapper.throwIfFailed(returned, leftFailure);
                return returned;
            };
        }
        Opener opener = new Opener(
                eager, new Opener.Caller(type -> Opener.NO_CONTEXT, type -> leftFailure, this::gaveNull), false);
        return returned -> opener.open(returned, Opener.NOTHING_LAZY);
    }

    public String name() {
        return ClassUtils.getQualifiedMethodName(method);
    }

    /** Stops the startup. */
    public IllegalStateException refusal(String reason, String remedy) {
        return new IllegalStateException(complaint(reason, remedy));
    }

    /** Names the method, what is wrong with it, and the remedy. */
    public String complaint(String reason, String remedy) {
        WrappedType shown = type.isSuspension() ? requireNonNull(type.inner()) : type;
        return name() + " returns " + shown.declared().toClass().getSimpleName() + ", and " + reason + ". " + remedy;
    }

    private IllegalStateException gaveNull(String wrapper) {
        return new IllegalStateException(name() + " gave null in place of its " + wrapper
                + ". For no value, put Unit.INSTANCE or null inside it.");
    }

    /** Gives the value, or throws the failure. */
    @Internal
    public interface EagerOpener {
        @Nullable
        Object open(@Nullable Object eager);
    }
}
