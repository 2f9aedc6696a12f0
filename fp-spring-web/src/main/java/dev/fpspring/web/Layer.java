package dev.fpspring.web;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;

/**
 * One level of a handler's return type, with what it takes to open a value there. Shared by the MVC and WebFlux
 * integrations.
 */
@Internal
public final class Layer {

    private final ResolvableType declared;
    private final ResolvableType plainType;
    private final Supplier<?> context;
    private final Function<Object, Exception> leftFailures;
    private final String place;
    private final boolean isWrapper;
    private final boolean isLaterValue;
    private final boolean isAnything;
    private final @Nullable Layer inner;

    Layer(
            ResolvableType declared,
            ResolvableType plainType,
            Supplier<?> context,
            Function<Object, Exception> leftFailures,
            String place,
            @Nullable Layer inner) {
        this.declared = declared;
        this.plainType = plainType;
        this.context = context;
        this.leftFailures = leftFailures;
        this.place = place;
        this.isWrapper = WrappedType.isWrapper(declared.toClass());
        this.isLaterValue = WrappedType.isLaterValue(declared.toClass());
        this.isAnything = inner == null && plainType.toClass() == Object.class;
        this.inner = inner;
    }

    /** Whether the value is a wrapper, or a {@code ResponseEntity} around one. */
    public static boolean isWrapped(@Nullable Object value) {
        Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
        return content != null && WrappedType.isWrapper(content.getClass());
    }

    /** Whether opening the value reaches an effect or a reader, which may block. */
    public static boolean needsRun(@Nullable Object value) {
        if (value instanceof Result.Success<?> success) {
            return needsRun(success.value());
        } else if (value instanceof Either.Right<?, ?> right) {
            return needsRun(right.value());
        } else if (value instanceof Validation.Valid<?> valid) {
            return needsRun(valid.value());
        } else if (value instanceof HttpEntity<?> entity) {
            return needsRun(entity.getBody());
        }
        return value instanceof Effect || value instanceof Reader;
    }

    /** The value that the plain twin would return here. A failure is thrown as it is, even a checked one. */
    public @Nullable Object open(@Nullable Object value, Opener opener) {
        if (value == null && isWrapper) {
            throw new IllegalStateException(place + " gave null instead of "
                    + declared.toClass().getSimpleName() + ". To answer with no body, wrap the null, or Unit.");
        }
        return openOrAbsent(value, opener);
    }

    /** Like {@link #open}, for an entity's body or a later value, which may be absent. */
    public @Nullable Object openOrAbsent(@Nullable Object value, Opener opener) {
        Layer next = inner == null ? this : inner;
        if (value instanceof Effect<?, ?> effect) {
            return next.open(opener.run(provided(effect)), opener);
        } else if (value instanceof Result<?> result) {
            return next.open(result.getOrThrow(), opener);
        } else if (value instanceof Reader<?, ?> reader) {
            return next.open(opener.run(provided(Effect.fromReader(reader))), opener);
        } else if (value instanceof Either<?, ?> either) {
            return next.open(either.toResult(leftFailures).getOrThrow(), opener);
        } else if (value instanceof Validation<?> validation) {
            return next.open(validation.getOrThrow(), opener);
        } else if (value instanceof HttpEntity<?> entity) {
            return withBody(entity, next.openOrAbsent(entity.getBody(), opener));
        } else if (value != null && (isLaterValue || (isAnything && opener.isLater(value)))) {
            return opener.later(value, next);
        }
        return value == Unit.INSTANCE ? null : value;
    }

    /** Where a value goes on that arrives later, such as that of a {@code CompletableFuture}. Null if none is declared. */
    public @Nullable Layer afterLaterValue() {
        return isLaterValue || inner == null ? inner : inner.afterLaterValue();
    }

    /**
     * The return type that the plain twin would report.
     *
     * @param actual the class of the value, for a stack that reports it in place of the declared class
     */
    public MethodParameter plainReturnType(MethodParameter original, @Nullable Class<?> actual) {
        Class<?> erased = plainType.toClass();
        return erased == Void.class
                ? new PlainReturnType(original, void.class, void.class)
                : new PlainReturnType(original, actual == null ? erased : actual, plainType.getType());
    }

    @SuppressWarnings("unchecked") // The context was resolved for the type that this layer declares.
    private Effect<Object, ?> provided(Effect<?, ?> effect) {
        return ((Effect<Object, ?>) effect).provide(context.get());
    }

    /** The same status and headers around another body. */
    @SuppressWarnings("ReferenceEquality")
    public static HttpEntity<?> withBody(HttpEntity<?> entity, @Nullable Object body) {
        if (body == entity.getBody()) {
            return entity;
        }
        return entity instanceof ResponseEntity<?> response
                ? new ResponseEntity<>(body, response.getHeaders(), response.getStatusCode())
                : new HttpEntity<>(body, entity.getHeaders());
    }

    /** What differs between the stacks. */
    public interface Opener {

        /** Runs the effect to its end. Returns its value or throws its failure. */
        @Nullable
        Object run(Effect<Object, ?> effect);

        /** Whether a value that no declared type describes must go through {@link #later}. */
        default boolean isLater(Object value) {
            return false;
        }

        /** What to hand to Spring for a future or a {@code Mono}, whose value {@code inner} opens. */
        default Object later(Object pending, Layer inner) {
            return pending;
        }
    }
}
