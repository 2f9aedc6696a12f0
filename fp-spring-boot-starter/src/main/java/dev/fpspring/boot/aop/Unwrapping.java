package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Run;
import dev.fpspring.effect.Steps;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the wrappers of one call into values and exceptions, and remembers enough to turn a failure back. */
@SuppressWarnings("ReferenceEquality")
final class Unwrapping {

    private static final Object NOTHING = new Object();

    private final WrappedMethod method;
    private final @Nullable Steps<Object> steps;
    private @Nullable Object opened = NOTHING;
    private @Nullable Returned failure;

    Unwrapping(WrappedMethod method, @Nullable Steps<Object> steps) {
        this.method = method;
        this.steps = steps;
    }

    @Nullable
    Run run() {
        return steps;
    }

    /** Advice such as a retry may call the method again. Only the last attempt counts. */
    void beforeMethod() {
        failure = null;
        if (steps != null) {
            steps.throwIfCancelled();
        }
    }

    /** Runs or opens each layer of what the method returned. */
    @SuppressWarnings("unchecked")
    @Nullable
    Object open(@Nullable Object returned) throws Exception {
        failure = null;
        Object value = returned;
        for (int depth = 0; depth < method.layers().size(); depth++) {
            Object wrapper = method.required(value, depth);
            if (wrapper instanceof Effect<?, ?> effect) {
                value = requireNonNull(steps).<@Nullable Object>bind((Effect<Object, ?>) effect);
                continue;
            }
            try {
                value = Wrapper.open(wrapper);
            } catch (Exception error) {
                failure = new Returned(wrapper, depth, error);
                throw error;
            }
        }
        opened = value;
        return value;
    }

    /** What the plain twin would give for something that advice returned. */
    @Nullable
    Object fromAdvice(@Nullable Object value) throws Exception {
        failure = null;
        if (value == opened) {
            return value;
        }
        Class<?> valueType = method.valueType();
        if (valueType != Effect.class && method.layers().get(0).isInstance(value)) {
            return open(value);
        }
        // A cache stores the content of an Optional, and puts it back only if the method's own return type is Optional.
        if (valueType == Optional.class && !(value instanceof Optional<?>)) {
            return Optional.ofNullable(value);
        }
        return valueType == Unit.class && value == null ? Unit.INSTANCE : value;
    }

    /** The failed wrapper for an error that began as one. Any other error stays thrown. */
    @Nullable
    Object returnedFailure(Exception error) throws Exception {
        if (failure != null && failure.error() == error) {
            return method.wrap(failure.wrapper(), failure.depth());
        }
        if (failure != null && failure.wrapper() instanceof Result<?>) {
            // Advice has translated the error. Only a Result can hold any exception.
            return method.wrap(Result.failure(error), failure.depth());
        }
        throw error;
    }

    private record Returned(Object wrapper, int depth, Exception error) {}
}
