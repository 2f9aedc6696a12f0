package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.effect.TransactionDetector;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Tells every run about Spring's transactions. {@link java.util.ServiceLoader} finds it. */
@Internal
public final class SpringTransactionDetector implements TransactionDetector {

    private static final boolean PRESENT = ClassUtils.isPresent(
            "org.springframework.transaction.support.TransactionSynchronizationManager",
            SpringTransactionDetector.class.getClassLoader());

    /** For the service loader. */
    public SpringTransactionDetector() {}

    @Override
    public @Nullable Object currentTransaction() {
        return PRESENT ? TransactionIdentity.current() : null;
    }
}
