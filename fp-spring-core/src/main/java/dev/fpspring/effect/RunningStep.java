package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import dev.fpspring.function.CheckedRunnable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The view of its fiber that one step of user code gets. What the step leaves registered ends with it. */
sealed class RunningStep<C> implements Steps<C> permits RunningSaga {

    private final Fiber fiber;
    private @Nullable Deque<Registration> registrations;
    private boolean ended;
    private boolean stopped;

    RunningStep(Fiber fiber) {
        this.fiber = fiber;
    }

    static <C, C2, A extends @Nullable Object> Effect<C2, A> of(CheckedFunction<? super Steps<C>, ? extends A> body) {
        return of(requireNonNull(body, "body"), body);
    }

    /** @param origin the user's function that {@code body} calls */
    static <C, C2, A extends @Nullable Object> Effect<C2, A> of(
            Object origin, CheckedFunction<? super Steps<C>, ? extends A> body) {
        Place.noted(origin);
        return new Step<>() {
            @Override
            Object origin() {
                return origin;
            }

            @Override
            @Nullable
            Object perform(Fiber fiber) throws Exception {
                return new RunningStep<C>(fiber).perform(body, origin);
            }
        };
    }

    final @Nullable Object perform(CheckedFunction<? super Steps<C>, ?> body, Object origin) throws Exception {
        Object value;
        try {
            value = body.apply(this);
        } catch (Exception error) {
            // Before a shield of the step ends: what failed inside it did not fail because of a cancellation.
            return fiber.failed(error).through(origin);
        } finally {
            while (registrations != null && !registrations.isEmpty()) {
                registrations.pop().close();
            }
            ended = true;
        }
        if (stopped) {
            // Catching the cancellation of an inner effect is a recovery, and those do not count in a cancelled region.
            fiber.throwIfCancelled();
        }
        return value;
    }

    @Override
    public <A extends @Nullable Object> A bind(Effect<? super C, ? extends A> effect) {
        throwIfCancelled();
        Object outcome = Interpreter.run(Missing.given(effect), fiber);
        if (outcome instanceof Failed failed) {
            throw Unchecked.<RuntimeException>rethrow(failed(failed.shown(fiber)));
        }
        return Unchecked.<A>cast(outcome);
    }

    private Throwable failed(Throwable error) {
        if (fiber.cancelled != null) {
            stopped = true;
            // Foreign code around the failed effect must not go on to wait, as a retry with backoff would.
            fiber.thread.interrupt();
        }
        return error;
    }

    @Override
    public C context() {
        return Unchecked.<C>cast(fiber().context);
    }

    @Override
    public boolean isCancelled() {
        return fiber().cancellation() != null;
    }

    @Override
    public Optional<Exception> cancellation() {
        return Optional.ofNullable(fiber().cancellation());
    }

    @Override
    public void throwIfCancelled() {
        Exception cause = fiber().cancellation();
        if (cause != null) {
            throw Unchecked.<RuntimeException>rethrow(failed(cause));
        }
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(fiber().regions().deadline())
                .map(deadline ->
                        Duration.ofNanos(deadline.nanosLeft(fiber.clock().nanoTime())));
    }

    @Override
    public Instant now() {
        return fiber().clock().now();
    }

    @Override
    public <T> Optional<T> value(RunKey<T> key) {
        return fiber().scope.value(key);
    }

    @Override
    public Logger logger() {
        return fiber().scope.telemetry().logger();
    }

    @Override
    public Registration onCancel(CheckedRunnable hook) {
        throwIfCancelled();
        return register(new CancelHook(hook, fiber));
    }

    @Override
    public Registration onAnyCancel(CheckedRunnable hook) {
        throwIfCancelled();
        CancelHook own = new CancelHook(hook, fiber);
        fiber.timeoutHooks =
                Stream.concat(fiber.timeoutHooks.stream(), Stream.of(hook)).toList();
        return register(() -> {
            List<CheckedRunnable> others = new ArrayList<>(fiber.timeoutHooks);
            others.remove(hook);
            fiber.timeoutHooks = others;
            own.close();
        });
    }

    @Override
    public Registration uncancellable() {
        return register(fiber().regions().enterShield()::exit);
    }

    private Registration register(Registration registration) {
        if (registrations == null) {
            registrations = new ArrayDeque<>(2);
        }
        Deque<Registration> open = registrations;
        open.push(registration);
        return () -> {
            if (open.remove(registration)) {
                registration.close();
            }
        };
    }

    private Fiber fiber() {
        if (fiber.thread != Thread.currentThread() || ended) {
            throw new IllegalStateException(
                    "An effect's run was used " + (ended ? "after its step had ended" : "from another thread")
                            + ". The body of gen, usingRun or around must use it on its own thread, before it returns."
                            + " For other threads, use zipPar, traversePar or runAsync.");
        }
        return fiber;
    }
}
