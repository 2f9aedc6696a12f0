package dev.fpspring.boot.transaction;

import dev.fpspring.effect.CurrentRun;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Knows when the thread's innermost transaction has ended. Spring keeps it bound while the last listeners run, and lets
 * them join it. Its own flags do not tell: the first listener that begins a transaction resets them.
 */
final class BegunTransaction implements TransactionSynchronization, PriorityOrdered {
    private static final ThreadLocal<@Nullable BegunTransaction> INNERMOST = new ThreadLocal<>();

    private final TransactionExecution execution;
    private final @Nullable BegunTransaction outer;
    private boolean watched;
    private boolean ended;

    private BegunTransaction(TransactionExecution execution, @Nullable BegunTransaction outer) {
        this.execution = execution;
        this.outer = outer;
    }

    static void begun(TransactionExecution execution) {
        BegunTransaction known = innermost();
        if (execution.isNewTransaction() && (known == null || !known.execution.equals(execution))) {
            INNERMOST.set(new BegunTransaction(execution, known));
        }
    }

    static void completing(TransactionExecution execution) {
        BegunTransaction known = innermost();
        if (known != null
                && known.execution.equals(execution)
                && !known.watched
                && TransactionSynchronizationManager.isSynchronizationActive()) {
            known.watched = true;
            TransactionSynchronizationManager.registerSynchronization(known);
        }
    }

    static void completed(TransactionExecution execution) {
        BegunTransaction known = innermost();
        INNERMOST.set(known != null && known.execution.equals(execution) ? known.outer : known);
    }

    /** The propagation to use in place of {@code propagation}, so that nothing joins a transaction that will not commit again. */
    static int propagationFor(int propagation) {
        BegunTransaction known = innermost();
        boolean ended = known != null
                ? known.ended
                : TransactionSynchronizationManager.isActualTransactionActive()
                        && !TransactionSynchronizationManager.isSynchronizationActive();
        if (!ended) {
            return propagation;
        }
        return switch (propagation) {
            case TransactionDefinition.PROPAGATION_REQUIRED, TransactionDefinition.PROPAGATION_NESTED ->
                TransactionDefinition.PROPAGATION_REQUIRES_NEW;
            case TransactionDefinition.PROPAGATION_SUPPORTS -> TransactionDefinition.PROPAGATION_NOT_SUPPORTED;
            case TransactionDefinition.PROPAGATION_MANDATORY ->
                throw new IllegalTransactionStateException(
                        "A transaction is mandatory, but the thread's has ended, and what is written to it now would be lost. In a listener, use the propagation REQUIRED.");
            default -> propagation;
        };
    }

    /** Spring tells no listener of some failed commits, so a transaction may be gone without a word. */
    private static @Nullable BegunTransaction innermost() {
        BegunTransaction known = INNERMOST.get();
        while (known != null && known.execution.isCompleted()) {
            known = known.outer;
        }
        return known;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void afterCommit() {
        ended = true;
        CurrentRun.transactionCommitted();
    }

    @Override
    public void afterCompletion(int status) {
        ended = true;
    }
}
