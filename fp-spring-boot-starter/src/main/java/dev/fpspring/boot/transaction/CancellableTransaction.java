package dev.fpspring.boot.transaction;

import dev.fpspring.boot.aop.CommitShield;
import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionStatus;

/**
 * Ties one transaction to the cancellation of its run: the body can be stopped, and the commit or rollback cannot. Make
 * it before the transaction begins, and close it after the transaction has ended.
 */
final class CancellableTransaction implements AutoCloseable {
    private final CommitShield shield;
    private final @Nullable TimeLimits limits;
    private @Nullable TransactionStatus begun;
    private boolean cancelled;
    private int commitsBefore;
    private boolean succeeded;

    CancellableTransaction(CommitShield shield) {
        this.shield = shield;
        Run run = shield.run();
        shield.lower();
        if (run != null) {
            run.throwIfCancelled();
        }
        this.limits = run == null ? null : TimeLimits.beforeBegin(run);
    }

    void begun(TransactionStatus status) {
        // Its manager may be no bean, and so have no listener.
        BegunTransaction.begun(status);
        begun = status;
        if (limits != null && !TransactionConnections.makeCancellable() && status.isNewTransaction()) {
            limits.applyToNewResources();
        }
    }

    /** A late value is of no use to a caller who was told to stop, and here its side effects can still be undone. */
    void bodySucceeded(TransactionStatus status) throws Exception {
        Exception cause = cancellation();
        if (cause != null && status.isNewTransaction()) {
            throw cause;
        }
    }

    /** On a virtual thread, an interrupt would close the socket under the commit or the rollback. */
    void completing(TransactionStatus status) {
        cancelled = cancellation() != null;
        shield.raise();
        commitsBefore = CurrentRun.commits();
        BegunTransaction.completing(status);
    }

    /** Whether the body was stopped halfway, which no rule may commit. */
    boolean wasStoppedBy(Throwable failure) {
        return cancelled || failure instanceof EffectTimeoutException || failure instanceof EffectCancelledException;
    }

    void succeeded() {
        succeeded = true;
        CurrentRun.committed();
    }

    private @Nullable Exception cancellation() {
        shield.lower();
        Run run = shield.run();
        return run == null ? CurrentRun.cancellation() : run.cancellation().orElse(null);
    }

    @Override
    public void close() {
        if (begun != null) {
            BegunTransaction.completed(begun);
        }
        if (!succeeded && CurrentRun.commits() == commitsBefore) {
            shield.lower();
        }
    }
}
