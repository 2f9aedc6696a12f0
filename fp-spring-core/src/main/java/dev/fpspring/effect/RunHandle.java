package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A run on another thread. It counts as done only once its finalizers have run. A failure is logged unless
 * {@link #await()} or {@link #completion()} has asked for it within 1.5 seconds. A cancellation is never logged.
 */
public final class RunHandle<A extends @Nullable Object> {

    private final CompletableFuture<Result<A>> completion = new CompletableFuture<>();

    private final UnreadFailure unread = new UnreadFailure();

    // Guarded by completion.
    private @Nullable Region region;
    private @Nullable Exception cancellation;
    private boolean started;

    private @Nullable Object outcome;

    RunHandle() {}

    /** Cancels the run and returns at once. A run that has not started never will. */
    public void cancel() {
        cancel(new EffectCancelledException("The run was cancelled", null));
    }

    /** Like {@link #cancel()}. Steps read {@code cause}, and the run fails with it. */
    public void cancel(EffectCancelledException cause) {
        Region running;
        boolean neverStarts;
        synchronized (completion) {
            if (cancellation != null) {
                return;
            }
            cancellation = requireNonNull(cause, "cause");
            running = region;
            neverStarts = !started;
        }
        if (neverStarts) {
            complete(new Failed(cause));
        } else if (running != null) {
            running.cancel(cause);
        }
    }

    public boolean isDone() {
        return completion.isDone();
    }

    /** Waits for the end. An {@code Error} of the run is thrown. An interrupt ends the wait, not the run. */
    public Result<A> await() throws InterruptedException {
        try {
            Result<A> result = completion.get();
            unread.dismiss();
            return result;
        } catch (ExecutionException fatal) {
            unread.dismiss();
            throw Unchecked.<RuntimeException>rethrow(requireNonNull(fatal.getCause()));
        }
    }

    /** Completes with the result, or exceptionally with an {@code Error}. Only {@link #cancel()} stops the run. */
    public CompletionStage<Result<A>> completion() {
        unread.dismiss();
        return completion.minimalCompletionStage();
    }

    /** Calls {@code action} once the run has ended and no failure of it waits for a reader. */
    void whenSettled(Runnable action) {
        Future<?> unused = completion.handle((result, fatal) -> Unit.INSTANCE).runAfterBoth(unread.settled(), action);
    }

    /** For a shutdown, after which no reader may come. */
    CompletableFuture<?> settleAtItsEnd() {
        return completion.whenComplete((result, fatal) -> unread.log());
    }

    void start(Effect<?, ?> effect, Object context, Scope scope, Executor executor) {
        try {
            Runnable work = Propagation.wrap(
                    scope, scope.environment().detachment().apply(() -> run(effect, new Fiber(context, scope))));
            executor.execute(() -> runUnlessCancelled(work));
        } catch (RuntimeException refused) {
            complete(new Failed(refused));
        }
    }

    private void runUnlessCancelled(Runnable work) {
        synchronized (completion) {
            if (cancellation != null) {
                return;
            }
            started = true;
        }
        try {
            work.run();
        } catch (Throwable error) {
            outcome = new Failed(error);
        }
        complete(outcome);
    }

    private void run(Effect<?, ?> effect, Fiber fiber) {
        Region whole = fiber.regions().enter(null);
        Exception early;
        synchronized (completion) {
            region = whole;
            early = cancellation;
        }
        if (early != null) {
            whole.cancel(early);
        }
        outcome = fiber.runToEnd(effect);
        whole.exit();
    }

    void complete(@Nullable Object end) {
        unread.ended(end);
        if (end instanceof Failed failed && failed.isFatal()) {
            completion.completeExceptionally(failed.error());
        } else {
            completion.complete(Failed.<A>toResult(end));
        }
    }
}
