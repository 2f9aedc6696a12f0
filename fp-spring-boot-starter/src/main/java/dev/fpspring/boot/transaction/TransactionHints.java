package dev.fpspring.boot.transaction;

import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** What this package finds by name. Without these hints, a native image would take it for absent. */
final class TransactionHints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerTypeIfPresent(loader, SpringTransactionDetector.SYNCHRONIZATION_MANAGER)
                .registerTypeIfPresent(loader, SpringTransactionDetector.ENTITY_MANAGER_HOLDER)
                .registerTypeIfPresent(loader, SpringTransactionDetector.HIBERNATE_SESSION);
    }
}
