package dev.fpspring.boot.transaction;

import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Stands for one transaction. As a synchronization, it is suspended, resumed and dropped with that transaction. */
final class TransactionIdentity implements TransactionSynchronization {

    /** After-completion callbacks can register nothing, and still have the transaction's connection. */
    private static final Object COMPLETING = new Object();

    private TransactionIdentity() {}

    static @Nullable Object current() {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            return null;
        }
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            return COMPLETING;
        }
        for (TransactionSynchronization registered : TransactionSynchronizationManager.getSynchronizations()) {
            if (registered instanceof TransactionIdentity) {
                return registered;
            }
        }
        TransactionIdentity identity = new TransactionIdentity();
        TransactionSynchronizationManager.registerSynchronization(identity);
        return identity;
    }
}
