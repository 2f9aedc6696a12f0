package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.effect.TransactionDetector;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Tells every run about Spring's transactions. {@link java.util.ServiceLoader} finds it. */
@Internal
public final class SpringTransactionDetector implements TransactionDetector {

    static final String SYNCHRONIZATION_MANAGER =
            "org.springframework.transaction.support.TransactionSynchronizationManager";

    private static final boolean PRESENT =
            ClassUtils.isPresent(SYNCHRONIZATION_MANAGER, SpringTransactionDetector.class.getClassLoader());

    /** For the service loader. */
    public SpringTransactionDetector() {}

    @Override
    public @Nullable Object currentTransaction() {
        return PRESENT ? TransactionIdentity.current() : null;
    }
}
