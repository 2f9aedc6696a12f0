package dev.fpspring.boot.aop;

import dev.fpspring.effect.CurrentRun;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.Units;
import dev.fpspring.twin.WrappedMethod;
import dev.fpspring.twin.Wrapper;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the wrappers of one call into values and exceptions, and remembers enough to turn them back. */
@SuppressWarnings("ReferenceEquality")
final class CallOutcome {

    private static final Object NOTHING = new Object();

    private final WrappedMethod method;
    private final WrappedMethod.EagerOpener opener;
    private final Class<?> valueType;
    private final @Nullable AdvisedCall run;
    private final CommitShield shield;

    /** The latest success, without and with its eager layers. */
    private @Nullable Object opened = NOTHING;

    private @Nullable Object unopened;
    /** The latest failure, if the method returned it. */
    private @Nullable ReturnedFailure failure;

    CallOutcome(AdviceChain chain, @Nullable AdvisedCall run) {
        this.method = chain.method();
        this.opener = chain.opener();
        this.valueType = chain.plainClass();
        this.run = run;
        this.shield = new CommitShield(run == null ? null : run.steps());
    }

    CommitShield shield() {
        return shield;
    }

    /** Whether an exception that is on its way out now has nothing to do with any wrapper. */
    boolean isPlain() {
        return !method.isDeclared() && failure == null;
    }

    /** Advice such as a retry may call the method again. Only the last attempt counts. */
    void beforeMethod() {
        failure = null;
        shield.lower();
        if (run != null) {
            run.steps().throwIfCancelled();
        }
    }

    /** Whatever the method has committed, by itself or through another bean, its advice now sees through to the end. */
    void afterMethod(int commitsBefore, @Nullable Throwable thrown) {
        if (CurrentRun.commits() != commitsBefore
                && method.isDeclared()
                && (thrown == null || thrown != CurrentRun.cancellation())) {
            shield.raise();
        }
    }

    /** Runs and opens what the method returned. */
    @Nullable
    Object open(@Nullable Object returned) {
        failure = null;
        Object eager = run == null ? returned : run.run(method, returned);
        try {
            opened = opener.open(eager);
        } catch (Exception error) {
            Wrapper unfinished = Wrapper.unfinishedIn(eager);
            failure = unfinished == null || unfinished.isLazy() ? null : new ReturnedFailure(eager, error);
            throw error;
        }
        unopened = eager;
        return opened;
    }

    /** What the plain twin would give for something that advice returned. */
    @Nullable
    Object fromAdvice(@Nullable Object value) {
        failure = null;
        if (value == opened) {
            return value;
        }
        if (method.isWrapped(value)) {
            return open(value);
        }
        if (method.isStream() && value instanceof Iterable<?> elements) {
            return open(EffectStream.fromIterable(elements));
        }

        // A cache stores the content of an Optional, and puts it back only if the method's own return type is Optional.
        if (valueType == Optional.class && !(value instanceof Optional<?>)) {
            return Optional.ofNullable(value);
        }
        return Units.orUnit(valueType, value);
    }

    /** The value that the advice ended with, inside the method's eager layers. */
    @Nullable
    Object returnedValue(@Nullable Object value) {
        return value == opened ? unopened : method.eagerType().wrap(value);
    }

    /** The failed wrapper for an error that began as one. Any other error stays thrown. */
    @Nullable
    Object returnedFailure(Exception error) throws Exception {
        if (failure == null) {
            throw error;
        }
        return failure.error() == error ? failure.wrapped() : method.eagerType().withFailure(failure.wrapped(), error);
    }

    private record ReturnedFailure(@Nullable Object wrapped, Exception error) {}
}
