package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** {@link Effect#fromFuture}. */
final class Awaited<C, A extends @Nullable Object> extends Step<C, A> {

    private final Callable<? extends CompletionStage<? extends A>> start;

    Awaited(Callable<? extends CompletionStage<? extends A>> start) {
        this.start = Place.noted(requireNonNull(start, "start"));
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) throws Exception {
        CompletionStage<? extends A> stage =
                requireNonNull(start.call(), "The function returned null, not a CompletionStage");
        CountDownLatch done = new CountDownLatch(1);
        AtomicReference<@Nullable Object> outcome = new AtomicReference<>();
        CompletionStage<?> unused = stage.whenComplete((value, error) -> {
            outcome.set(error == null ? value : new Failed(unwrap(error)));
            done.countDown();
        });
        try {
            if (done.getCount() > 0) {
                fiber.await(done, Long.MAX_VALUE);
            }
        } catch (Exception cancellation) {
            cancel(stage);
            if (done.getCount() > 0 || outcome.get() instanceof Failed) {
                throw cancellation;
            }
        }
        return outcome.get() instanceof Failed failed
                ? fiber.failed(failed.error()).through(start)
                : outcome.get();
    }

    private static void cancel(CompletionStage<?> stage) {
        try {
            (stage instanceof CompletableFuture<?> || !(stage instanceof Future<?> future)
                            ? stage.toCompletableFuture()
                            : future)
                    .cancel(true);
        } catch (UnsupportedOperationException notCancellable) {
            // A stage need not offer cancellation. The run stops waiting all the same.
        }
    }

    private static Throwable unwrap(Throwable error) {
        if (error instanceof InterruptedException) {
            // It was another thread's interrupt, and must not cancel this run.
            return new EffectCancelledException("The future's work was interrupted", error);
        }
        Throwable cause = error.getCause();
        return error instanceof CompletionException && cause != null ? unwrap(cause) : error;
    }

    @Override
    @Nullable
    Object origin() {
        return start;
    }
}
