package dev.fpspring.boot.transaction;

import dev.fpspring.effect.Run;
import dev.fpspring.function.CheckedRunnable;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionStatus;

/**
 * Ties one transaction to the cancellation of its run: the body can be stopped, and the commit or rollback cannot. Make
 * it before the transaction begins, and close it after the transaction has ended.
 */
final class CancellableTransaction implements AutoCloseable {

    private final Run run;
    private final TimeLimits limits;
    private Run.@Nullable Registration cancelHook;
    private Run.@Nullable Registration shield;

    CancellableTransaction(Run run) {
        run.throwIfCancelled();
        this.run = run;
        this.limits = TimeLimits.beforeBegin(run);
    }

    void begun(TransactionStatus status) {
        if (status.isNewTransaction()) {
            limits.applyToNewResources();
        }
        CheckedRunnable cancel = RunningStatements.canceller(run.timeLeft().isPresent());
        if (cancel != null) {
            cancelHook = run.onAnyCancel(cancel);
        }
    }

    /** A late value is of no use to a caller who was told to stop, and here its side effects can still be undone. */
    void succeeded(TransactionStatus status) {
        if (status.isNewTransaction()) {
            run.throwIfCancelled();
        }
    }

    /** On a virtual thread, an interrupt would close the socket under the commit or the rollback. */
    void completing() {
        if (cancelHook != null) {
            cancelHook.close();
        }
        shield = run.uncancellable();
    }

    @Override
    public void close() {
        if (shield != null) {
            shield.close();
        }
    }
}
