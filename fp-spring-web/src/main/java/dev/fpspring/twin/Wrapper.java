package dev.fpspring.twin;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types that stand for a value or a failure. A lazy one has yet to run, and an eager one holds its outcome. */
@Internal
public enum Wrapper {
    EFFECT(Effect.class),
    READER(Reader.class),
    STREAM(EffectStream.class),
    RESULT(Result.class),
    EITHER(Either.class),
    VALIDATION(Validation.class);

    private static final Wrapper[] ALL = values();

    final Class<?> type;

    Wrapper(Class<?> type) {
        this.type = type;
    }

    /** Also for a case, such as {@code Result.Success}. Null for any other class. */
    public static @Nullable Wrapper of(Class<?> type) {
        for (Wrapper wrapper : ALL) {
            if (wrapper.type.isAssignableFrom(type)) {
                return wrapper;
            }
        }
        return null;
    }

    /** The wrapper that {@code value} is, or that it is an envelope around. */
    public static @Nullable Wrapper in(@Nullable Object value) {
        Object content = Carriers.KNOWN.contentOf(value);
        return content == null ? null : of(content.getClass());
    }

    /** What stands between {@code value} and a plain value: a lazy wrapper, a failed eager one, or null for nothing. */
    public static @Nullable Wrapper unfinishedIn(@Nullable Object value) {
        return in(insideSuccesses(value));
    }

    /** Throws the failure of an eager wrapper that {@code value} turns out to be or to hold, whatever its declared type. */
    public static void throwIfFailed(@Nullable Object value, Function<Object, Exception> leftFailure) {
        Object inside = insideSuccesses(value);
        Wrapper wrapper = in(inside);
        if (inside != null && wrapper != null && !wrapper.isLazy()) {
            Object unused = wrapper.open(inside, Opener.NOTHING_LAZY, Opener.NO_CONTEXT, leftFailure);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static @Nullable Object insideSuccesses(@Nullable Object value) {
        if (value instanceof Result.Success<?> success) {
            return insideSuccesses(success.value());
        } else if (value instanceof Either.Right<?, ?> right) {
            return insideSuccesses(right.value());
        } else if (value instanceof Validation.Valid<?> valid) {
            return insideSuccesses(valid.value());
        }
        Object content = Carriers.KNOWN.contentOf(value);
        return content == value ? value : insideSuccesses(content);
    }

    public boolean isLazy() {
        return this == EFFECT || this == READER || this == STREAM;
    }

    /** Whether it can stand for work that may fail in any way, which {@link #around} needs. */
    public boolean holdsAnyFailure() {
        return this == EFFECT || this == RESULT;
    }

    /** The work in this wrapper. A {@code Result} runs it now. */
    public Object around(Effect<Object, ?> work) {
        return this == EFFECT ? work : work.run(Unit.INSTANCE);
    }

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    Object wrap(@Nullable Object value) {
        return switch (this) {
            case EFFECT -> Effect.succeed(value);
            case READER -> Reader.of(value);
            case STREAM -> EffectStream.fromIterable(value instanceof Iterable<?> elements ? elements : List.of());
            case RESULT -> Result.success(value);
            case EITHER -> Either.right(value);
            case VALIDATION -> Validation.valid(value);
        };
    }

    /** The value of one of this kind. A failure is thrown as it is, even a checked one. */
    @SuppressWarnings("unchecked") // The runner has the context that the type declares.
    @Nullable
    Object open(Object wrapper, Opener.Runner runner, Supplier<?> context, Function<Object, Exception> leftFailure) {
        return switch (this) {
            case EFFECT -> runner.run(((Effect<Object, ?>) wrapper).provide(context.get()));
            case READER -> EFFECT.open(Effect.fromReader((Reader<?, ?>) wrapper), runner, context, leftFailure);
            case STREAM -> {
                Object given = context.get();
                yield runner.stream(
                        ((EffectStream<Object, ?>) wrapper).within(consumption -> consumption.provide(given)));
            }
            case RESULT -> ((Result<?>) wrapper).getOrThrow();
            case EITHER ->
                ((Either<?, ?>) wrapper)
                        .toResult(left -> left instanceof Exception failure ? failure : leftFailure.apply(left))
                        .getOrThrow();
            case VALIDATION -> ((Validation<?>) wrapper).getOrThrow();
        };
    }
}
