package dev.fpspring.effect;

import dev.fpspring.data.Unit;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Logs the failure of an asynchronous run, unless a reader comes. Only the collector could tell that none ever will,
 * and it may take hours, so a reader gets a moment.
 */
final class UnreadFailure {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);
    private static final Logger LOGGER = LoggerFactory.getLogger(RunHandle.class);

    private final @Nullable Map<String, String> mdc = MDC.getCopyOfContextMap();
    private final CompletableFuture<Unit> settled = new CompletableFuture<>();
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile @Nullable Throwable failure;

    CompletableFuture<Unit> settled() {
        return settled;
    }

    void ended(@Nullable Object outcome) {
        if (taken.get() || !(outcome instanceof Failed failed) || failed.error() instanceof EffectCancelledException) {
            dismiss();
            return;
        }
        failure = failed.error();
        Run.Registration timer =
                EffectClock.system().schedule(PATIENCE_NANOS, () -> DefaultExecutor.INSTANCE.execute(this::log));
        Future<?> unused = settled.thenRun(timer::close);
    }

    void dismiss() {
        taken.set(true);
        settled.complete(Unit.INSTANCE);
    }

    void log() {
        if (taken.compareAndSet(false, true)) {
            Map<String, String> own = MDC.getCopyOfContextMap();
            Propagation.setMdc(mdc);
            try {
                LOGGER.error(
                        "An asynchronous run failed, and nobody has read its failure from await() or completion()",
                        failure);
            } finally {
                Propagation.setMdc(own);
                settled.complete(Unit.INSTANCE);
            }
        }
    }
}
