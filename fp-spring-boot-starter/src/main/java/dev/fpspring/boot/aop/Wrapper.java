package dev.fpspring.boot.aop;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;

/** The types that stand for a value or a failure. */
enum Wrapper {
    EFFECT(Effect.class),
    RESULT(Result.class),
    EITHER(Either.class),
    VALIDATION(Validation.class);

    private final Class<?> type;

    Wrapper(Class<?> type) {
        this.type = type;
    }

    /** Also for a case, such as {@code Result.Success}. */
    static @Nullable Wrapper of(Class<?> type) {
        for (Wrapper wrapper : values()) {
            if (wrapper.type.isAssignableFrom(type)) {
                return wrapper;
            }
        }
        return null;
    }

    ResolvableType valueType(ResolvableType declared) {
        return declared.as(type).getGeneric(type.getTypeParameters().length - 1);
    }

    boolean isInstance(@Nullable Object value) {
        return type.isInstance(value);
    }

    String typeName() {
        return type.getSimpleName();
    }

    @SuppressWarnings("NullAway") // The value may be null, which only a type argument can say.
    Object wrap(@Nullable Object value) {
        return switch (this) {
            case EFFECT -> Effect.succeed(value);
            case RESULT -> Result.success(value);
            case EITHER -> Either.right(value);
            case VALIDATION -> Validation.valid(value);
        };
    }

    /** The value of a {@code Result}, an {@code Either} or a {@code Validation}. A failure is thrown. */
    static @Nullable Object open(Object eager) throws Exception {
        if (eager instanceof Either.Left<?, ?> left) {
            throw left.value() instanceof Exception error ? error : new LeftException(left.value());
        }
        if (eager instanceof Either.Right<?, ?> right) {
            return right.value();
        }
        return eager instanceof Validation<?> validation ? validation.getOrThrow() : ((Result<?>) eager).getOrThrow();
    }

    /** What is inside all the eager wrappers and entities that {@code value} turns out to be. A failure is thrown. */
    static @Nullable Object openAll(@Nullable Object value) throws Exception {
        if (value instanceof HttpEntity<?> entity) {
            return openAll(entity.getBody());
        }
        boolean eager = value instanceof Result<?> || value instanceof Either<?, ?> || value instanceof Validation<?>;
        return value != null && eager ? openAll(open(value)) : value;
    }
}
