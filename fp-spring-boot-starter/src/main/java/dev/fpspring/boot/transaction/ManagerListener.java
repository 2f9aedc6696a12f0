package dev.fpspring.boot.transaction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Hears of every transaction of a manager, also of one that plain code began and that runs an effect later. */
enum ManagerListener implements TransactionExecutionListener {
    INSTANCE;

    private static final ThreadLocal<@Nullable Boolean> BEGINNING = new ThreadLocal<>();

    static void addTo(Object manager) {
        if (manager instanceof PlatformTransactionManager
                && manager instanceof ConfigurableTransactionManager known
                && !known.getTransactionExecutionListeners().contains(INSTANCE)) {
            List<TransactionExecutionListener> listeners = new ArrayList<>(known.getTransactionExecutionListeners());
            listeners.add(INSTANCE);
            known.setTransactionExecutionListeners(listeners);
        }
    }

    /** Whether a connection that is fetched now will be kept for more than one call. */
    static boolean keepsConnections() {
        return BEGINNING.get() != null
                || TransactionSynchronizationManager.isSynchronizationActive()
                || !TransactionSynchronizationManager.getResourceMap().isEmpty();
    }

    @Override
    public void beforeBegin(TransactionExecution transaction) {
        BEGINNING.set(true);
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        BEGINNING.set(null);
        if (failure == null) {
            BegunTransaction.begun(transaction);
        }
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        BegunTransaction.completing(transaction);
    }

    @Override
    public void beforeRollback(TransactionExecution transaction) {
        BegunTransaction.completing(transaction);
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        BegunTransaction.completed(transaction);
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        BegunTransaction.completed(transaction);
    }
}
