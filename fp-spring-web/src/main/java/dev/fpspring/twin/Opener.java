package dev.fpspring.twin;

import dev.fpspring.Internal;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Turns what one method returns into what its plain twin would: the value, or the thrown failure. One for each level. */
@Internal
public final class Opener {
    static final Supplier<?> NO_CONTEXT = () -> Unit.INSTANCE;
    static final Runner NOTHING_LAZY = effect -> {
        throw new IllegalStateException("An eager wrapper has nothing to run");
    };
    private static final ResolvableType OBJECT = ResolvableType.forClass(Object.class);

    private final @Nullable Wrapper declared;
    private final ResolvableType plainType;
    private final boolean isLaterValue;
    private final boolean opensUndeclared;
    private final Supplier<?> context;
    private final Function<Object, Exception> leftFailure;
    private final Caller caller;
    private final @Nullable Opener inner;

    Opener(WrappedType type, Caller caller, boolean opensUndeclared) {
        this.declared = type.wrapper();
        this.plainType = type.plainType();
        this.isLaterValue = type.inner() != null
                && Carriers.KNOWN.isLaterValue(type.declared().toClass());
        this.opensUndeclared = opensUndeclared;
        this.context = type.isLazy() ? caller.contexts().apply(type.declared().getGeneric(0)) : NO_CONTEXT;
        this.leftFailure = caller.leftFailures()
                .apply(declared == Wrapper.EITHER ? type.declared().getGeneric(0) : OBJECT);
        this.caller = caller;
        this.inner = type.inner() == null ? null : new Opener(type.inner(), caller, opensUndeclared);
    }

    /** Opens every wrapper, also one that the type does not show. {@link Unit} becomes null. It resolves the contexts now. */
    public static Opener of(WrappedType type, Caller caller) {
        return new Opener(type, caller, true);
    }

    /** For a method whose type shows no wrapper. An effect there gets no context. */
    public static Opener ofUndeclared(Caller caller) {
        return of(WrappedType.parse(OBJECT), caller);
    }

    /** The value that the plain twin would return here. A failure is thrown as it is, even a checked one. */
    public @Nullable Object open(@Nullable Object value, Runner runner) {
        if (value == null && declared != null) {
            throw caller.gaveNull().apply(declared.type.getSimpleName());
        }
        return openOrAbsent(value, runner);
    }

    /** Like {@link #open}, for an envelope's content or a later value, which may be absent. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object openOrAbsent(@Nullable Object value, Runner runner) {
        if (value == null || (inner == null && !opensUndeclared)) {
            return value;
        }
        Opener next = inner == null ? this : inner;
        Wrapper wrapper = Wrapper.of(value.getClass());
        if (wrapper != null) {
            Object opened = wrapper.open(value, runner, context, leftFailure);
            return wrapper == Wrapper.STREAM ? opened : next.open(opened, runner);
        }
        Object content = Carriers.KNOWN.contentOf(value);
        if (content != value) {
            Object opened = next.openOrAbsent(content, runner);
            return opened == content ? value : Carriers.KNOWN.withContent(value, opened);
        } else if (isLaterValue || (inner == null && plainType.toClass() == Object.class && runner.isLater(value))) {
            return runner.later(value, next);
        }
        return Units.orNull(value);
    }

    /** Where a value goes on that arrives later, such as that of a {@code CompletableFuture}. Null if none is declared. */
    public @Nullable Opener afterLaterValue() {
        return isLaterValue || inner == null ? inner : inner.afterLaterValue();
    }

    /**
     * The return type that the plain twin would report.
     *
     * @param actual the class of the value, for a caller that reports it in place of the declared class
     */
    public MethodParameter plainReturnType(MethodParameter original, @Nullable Class<?> actual) {
        Class<?> erased = plainType.toClass();
        return erased == Void.class && actual == null
                ? new PlainReturnType(original, void.class, void.class)
                : new PlainReturnType(original, actual == null ? erased : actual, plainType.getType());
    }

    /** Like {@link #plainReturnType}, with {@code container} in place of the list that a stream stands for. */
    public MethodParameter streamReturnType(MethodParameter original, Class<?> container, Class<?> actual) {
        ResolvableType stream = ResolvableType.forClassWithGenerics(container, elementType());
        ResolvableType type =
                Carriers.KNOWN.isEnvelope(actual) ? ResolvableType.forClassWithGenerics(actual, stream) : stream;
        return new PlainReturnType(original, type.toClass(), type.getType());
    }

    /** The type of a stream's elements, or {@code Object} if none is declared. */
    public ResolvableType elementType() {
        return declared == Wrapper.STREAM ? plainType.getGeneric() : inner == null ? OBJECT : inner.elementType();
    }

    /**
     * What the part of Spring that calls a method decides about it, once.
     *
     * @param contexts for a context's type, what gives it on each run
     * @param leftFailures for a left type, the failure of a value that is no exception
     * @param gaveNull the failure for a null in place of the wrapper of this name
     */
    @Internal
    public record Caller(
            Function<ResolvableType, Supplier<?>> contexts,
            Function<ResolvableType, Function<Object, Exception>> leftFailures,
            Function<String, IllegalStateException> gaveNull) {}

    /** What it does on each call. */
    @Internal
    public interface Runner {
        /** Runs the effect to its end. Returns its value or throws its failure. */
        @Nullable
        Object run(Effect<Object, ?> effect);

        /** What to hand to Spring for a stream, which needs no context any more. */
        default Object stream(EffectStream<Object, ?> stream) {
            throw new IllegalStateException(
                    "Only a web handler can return an EffectStream to Spring. Return its toList(), fold or forEach.");
        }

        /** Whether a value that no declared type describes must go through {@link #later}. */
        default boolean isLater(Object value) {
            return false;
        }

        /** What to hand to Spring for a future or a {@code Mono}, whose value {@code inner} opens. */
        default Object later(Object pending, Opener inner) {
            return pending;
        }
    }
}
