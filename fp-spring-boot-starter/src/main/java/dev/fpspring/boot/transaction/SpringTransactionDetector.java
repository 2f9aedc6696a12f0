package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import dev.fpspring.effect.TransactionDetector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/** Tells every run about Spring's transactions and resources. {@link java.util.ServiceLoader} finds it. */
@Internal
public final class SpringTransactionDetector implements TransactionDetector {

    static final String SYNCHRONIZATION_MANAGER =
            "org.springframework.transaction.support.TransactionSynchronizationManager";

    static final String ENTITY_MANAGER_HOLDER = "org.springframework.orm.jpa.EntityManagerHolder";
    static final String HIBERNATE_SESSION = "org.hibernate.Session";

    private static final boolean PRESENT =
            ClassUtils.isPresent(SYNCHRONIZATION_MANAGER, SpringTransactionDetector.class.getClassLoader());

    private static final boolean HIBERNATE = Stream.of(ENTITY_MANAGER_HOLDER, HIBERNATE_SESSION)
            .allMatch(name -> ClassUtils.isPresent(name, SpringTransactionDetector.class.getClassLoader()));

    /** For the service loader. */
    public SpringTransactionDetector() {}

    @Override
    public @Nullable Object currentTransaction() {
        return PRESENT ? TransactionIdentity.current() : null;
    }

    @Override
    public boolean hasResources() {
        return PRESENT && !TransactionSynchronizationManager.getResourceMap().isEmpty();
    }

    @Override
    public Runnable guard(Runnable branch) {
        return HIBERNATE ? SessionFilters.guard(branch) : branch;
    }
}
