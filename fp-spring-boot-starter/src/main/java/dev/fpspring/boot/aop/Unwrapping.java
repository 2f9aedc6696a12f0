package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Run;
import dev.fpspring.effect.Steps;
import dev.fpspring.web.Layer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpEntity;

/** Turns the wrappers of one call into values and exceptions, and remembers enough to turn them back. */
@SuppressWarnings("ReferenceEquality")
final class Unwrapping {

    private static final Object NOTHING = new Object();

    private final WrappedMethod method;
    private final @Nullable Steps<Object> steps;

    /** The latest success, without and with its eager layers. */
    private @Nullable Object opened = NOTHING;

    private @Nullable Object unopened;
    private @Nullable Returned failure;

    Unwrapping(WrappedMethod method, @Nullable Steps<Object> steps) {
        this.method = method;
        this.steps = steps;
    }

    @Nullable
    Run run() {
        return steps;
    }

    /** Whether an exception that is on its way out now has nothing to do with any wrapper. */
    boolean isPlain() {
        return !method.isDeclared() && failure == null;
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
        Object eager = method.isEffect()
                ? requireNonNull(steps).<@Nullable Object>bind((Effect<Object, ?>) method.required(returned, 0))
                : returned;
        Object value = method.isDeclared() ? openLayers(eager) : inspect(eager);
        opened = value;
        unopened = eager;
        return value;
    }

    private @Nullable Object openLayers(@Nullable Object eager) throws Exception {
        Object value = eager;
        HttpEntity<?> entity = null;
        for (int depth = method.isEffect() ? 1 : 0; depth < method.layers().size(); depth++) {
            if (depth == method.entityAt()) {
                entity = (HttpEntity<?>) value;
                if (entity == null || !entity.hasBody()) {
                    return entity;
                }
                value = entity.getBody();
            }
            Object wrapper = method.required(value, depth);
            try {
                value = Wrapper.open(wrapper);
            } catch (Exception error) {
                failure = new Returned(eager, wrapper, depth, entity, error);
                throw error;
            }
        }
        return entity == null ? value : Layer.withBody(entity, value);
    }

    /** A success stays in its wrapper: for a value from a cache, no type would say which one to put back. */
    private @Nullable Object inspect(@Nullable Object returned) throws Exception {
        Object innermost;
        try {
            innermost = Wrapper.openAll(returned);
        } catch (Exception error) {
            failure = new Returned(returned, returned, 0, null, error);
            throw error;
        }
        if (innermost instanceof Effect<?, ?>) {
            throw new IllegalStateException(method.name() + " gave an effect that its return type does not show, so it"
                    + " would run after its advice, or never. Declare the method to return Effect.");
        }
        return returned;
    }

    /** What the plain twin would give for something that advice returned. */
    @Nullable
    Object fromAdvice(@Nullable Object value) throws Exception {
        failure = null;
        if (value == opened) {
            return value;
        }
        if (method.isWrapped(value)) {
            return open(value);
        }
        Class<?> valueType = method.valueType();
        // A cache stores the content of an Optional, and puts it back only if the method's own return type is Optional.
        if (valueType == Optional.class && !(value instanceof Optional<?>)) {
            return Optional.ofNullable(value);
        }
        return valueType == Unit.class && value == null ? Unit.INSTANCE : value;
    }

    /** The value that the advice ended with, inside the method's eager layers. */
    @Nullable
    Object returnedValue(@Nullable Object value) {
        return value == opened ? unopened : method.wrap(value);
    }

    /** The failed wrapper for an error that began as one. Any other error stays thrown. */
    @Nullable
    Object returnedFailure(Exception error) throws Exception {
        if (failure != null && failure.error() == error) {
            return failure.whole();
        }
        if (failure != null && failure.wrapper() instanceof Result<?>) {
            // Advice has translated the error. Only a Result can hold any exception.
            return method.wrap(Result.failure(error), failure.depth(), failure.entity());
        }
        throw error;
    }

    private record Returned(
            @Nullable Object whole,
            @Nullable Object wrapper,
            int depth,
            @Nullable HttpEntity<?> entity,
            Exception error) {}
}
