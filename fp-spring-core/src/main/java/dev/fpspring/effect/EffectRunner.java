package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.observation.Telemetry;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs effects with an application's contexts, telemetry and executor. In a Boot application it is a bean; elsewhere,
 * build one. It is safe for concurrent use.
 */
public final class EffectRunner implements AutoCloseable {

    private final Function<Class<?>, ?> contexts;
    private final Scope scope;
    private final Set<RunHandle<?>> asynchronous = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    private EffectRunner(Function<Class<?>, ?> contexts, Scope scope) {
        this.contexts = contexts;
        this.scope = scope;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Runs on the calling thread, with the context of this type. If there is none, that is the failure. */
    public <C, A extends @Nullable Object> Result<A> run(Class<C> contextType, Effect<? super C, A> effect) {
        Missing.given(effect);
        return resolve(contextType).flatMap(context -> runWith(context, effect));
    }

    /** Runs an effect that needs nothing, or that was given its context with {@code provide}, on the calling thread. */
    public <A extends @Nullable Object> Result<A> run(Effect<Object, A> effect) {
        return runWith(Unit.INSTANCE, Missing.given(effect));
    }

    /** Like {@link #run(Class, Effect)}, on the executor. The context is resolved on the calling thread. */
    public <C, A extends @Nullable Object> RunHandle<A> runAsync(Class<C> contextType, Effect<? super C, A> effect) {
        return start(contextType, effect, scope.environment().workers().runs());
    }

    /** Like {@link #runAsync(Class, Effect)}, on a thread of its own: for a run that may last for hours, and would starve the executor. */
    @Internal
    public <C, A extends @Nullable Object> RunHandle<A> runApart(Class<C> contextType, Effect<? super C, A> effect) {
        return start(
                contextType,
                effect,
                task -> DefaultExecutor.INSTANCE.execute(
                        scope.environment().workers().decorator().apply(task)));
    }

    /** Whether this thread has a transaction or a resource that a run on another would lack. */
    @Internal
    public boolean isThreadBound() {
        return scope.confinement() != null;
    }

    private <C, A extends @Nullable Object> RunHandle<A> start(
            Class<C> contextType, Effect<? super C, A> effect, Executor executor) {
        Missing.given(effect);
        RunHandle<A> handle = new RunHandle<>();
        asynchronous.add(handle);
        handle.whenSettled(() -> asynchronous.remove(handle));
        if (closed) {
            handle.cancel(shuttingDown());
            return handle;
        }
        Result<Object> context = resolve(contextType);
        if (context instanceof Result.Failure<Object> failure) {
            handle.complete(new Failed(failure.error()));
        } else {
            handle.start(effect, context.getOrThrow(), scope, executor);
        }
        return handle;
    }

    /** Like {@link #run(Effect)}, on the executor. */
    public <A extends @Nullable Object> RunHandle<A> runAsync(Effect<Object, A> effect) {
        return runAsync(Object.class, effect);
    }

    /** Cancels the asynchronous runs of this moment. The stage completes once their finalizers have run and their unread failures are logged. */
    @Internal
    public CompletionStage<Unit> cancelAll() {
        List<RunHandle<?>> handles = List.copyOf(asynchronous);
        handles.forEach(handle -> handle.cancel(shuttingDown()));
        return CompletableFuture.allOf(
                        handles.stream().map(RunHandle::settleAtItsEnd).toArray(CompletableFuture<?>[]::new))
                .handle((done, error) -> Unit.INSTANCE);
    }

    /** Cancels the asynchronous runs, those to come too, and waits for their finalizers. The executor stays open. */
    @Override
    public void close() {
        closed = true;
        cancelAll().toCompletableFuture().join();
    }

    private Result<Object> resolve(Class<?> contextType) {
        return Result.attempt(() -> contextType == Object.class
                ? Unit.INSTANCE
                : requireNonNull(
                        contexts.apply(contextType), () -> "There is no context of the type " + contextType.getName()));
    }

    private <A extends @Nullable Object> Result<A> runWith(Object context, Effect<?, A> effect) {
        Telemetry.Scope reporting = scope.telemetry().openScope();
        try (reporting) {
            return Failed.toResult(new Fiber(context, scope).runToEnd(effect));
        }
    }

    private static EffectCancelledException shuttingDown() {
        return new EffectCancelledException("The application is shutting down", null);
    }

    /** Without further settings, the runner behaves as {@link Effect#run} does. */
    public static final class Builder {

        private Function<Class<?>, ?> contexts = type -> {
            throw new IllegalStateException("This runner cannot make a " + type.getName()
                    + ". Give its builder contexts(...), or give the effect its context with provide(...).");
        };
        private Telemetry telemetry = Telemetry.logsOnly();
        private Workers workers = Environment.DEFAULT.workers();
        private EffectClock clock = Environment.DEFAULT.clock();
        private UnaryOperator<Runnable> propagation = Environment.DEFAULT.propagation();
        private UnaryOperator<Runnable> detachment = Environment.DEFAULT.detachment();
        private TransactionDetector transaction = Environment.DEFAULT.transactions();

        private boolean showsPlaces = Place.ENABLED;

        private Builder() {}

        /** Gives the context of a type, on each run. */
        @CanIgnoreReturnValue
        public Builder contexts(Function<Class<?>, ?> contexts) {
            this.contexts = requireNonNull(contexts, "contexts");
            return this;
        }

        @CanIgnoreReturnValue
        public Builder telemetry(Telemetry telemetry) {
            this.telemetry = requireNonNull(telemetry, "telemetry");
            return this;
        }

        /** Runs branches and asynchronous runs. It may queue or reject a task, but must not block its caller. */
        @CanIgnoreReturnValue
        public Builder executor(Executor executor) {
            return workers(new Workers(requireNonNull(executor, "executor"), executor, workers.decorator()));
        }

        @Internal
        @CanIgnoreReturnValue
        public Builder workers(Workers workers) {
            this.workers = workers;
            return this;
        }

        /** Like {@link #propagation} and after it, for an asynchronous run, which may outlive what its caller has bound. */
        @Internal
        @CanIgnoreReturnValue
        public Builder detachment(UnaryOperator<Runnable> detachment) {
            this.detachment = detachment;
            return this;
        }

        @CanIgnoreReturnValue
        public Builder clock(EffectClock clock) {
            this.clock = requireNonNull(clock, "clock");
            return this;
        }

        /**
         * Carries thread-locals to other threads, beyond the MDC, the observation and the class loader, which always go.
         * It is called on the forking thread. The task that it returns may run on several threads at once.
         */
        @CanIgnoreReturnValue
        public Builder propagation(UnaryOperator<Runnable> propagation) {
            this.propagation = requireNonNull(propagation, "propagation");
            return this;
        }

        /** Replaces the detector that {@code ServiceLoader} found. */
        @CanIgnoreReturnValue
        public Builder currentTransaction(TransactionDetector transaction) {
            this.transaction = requireNonNull(transaction, "transaction");
            return this;
        }

        @Internal
        @CanIgnoreReturnValue
        public Builder showPlaces(boolean showsPlaces) {
            this.showsPlaces = showsPlaces && Place.ENABLED;
            return this;
        }

        public EffectRunner build() {
            return new EffectRunner(
                    contexts,
                    Scope.root(
                            new Environment(workers, clock, propagation, detachment, transaction, showsPlaces),
                            telemetry));
        }
    }
}
