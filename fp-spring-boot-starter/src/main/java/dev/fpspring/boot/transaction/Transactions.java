package dev.fpspring.boot.transaction;

import static java.util.Objects.requireNonNull;

import dev.fpspring.boot.aop.CommitShield;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.support.DefaultTransactionDefinition;

/**
 * Runs effects in transactions. Each run of the returned effect begins or joins one, on the calling thread. Any failure
 * rolls it back, a checked one too, and so does a cancellation that comes before the commit. A commit that fails is the
 * effect's failure. Once the thread's transaction has ended, as in an after-commit listener, it is not joined.
 *
 * <p>It is a bean if the application has one transaction manager, or a primary one. For another manager, construct one.
 */
public final class Transactions {

    private static final TransactionDefinition REQUIRED = TransactionDefinition.withDefaults();
    private static final TransactionDefinition REQUIRES_NEW =
            new DefaultTransactionDefinition(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    private static final TransactionDefinition READ_ONLY = new TransactionDefinition() {
        @Override
        public boolean isReadOnly() {
            return true;
        }
    };

    private final PlatformTransactionManager manager;

    public Transactions(PlatformTransactionManager manager) {
        this.manager = requireNonNull(manager, "manager");
        ManagerListener.addTo(manager);
    }

    /** Joins the thread's transaction, or begins one. A failure marks a joined transaction for rollback. */
    public <C, A extends @Nullable Object> Effect<C, A> required(Effect<? super C, A> effect) {
        return within(REQUIRED, effect);
    }

    /** Suspends the thread's transaction, if there is one, and begins another. That takes a second connection. */
    public <C, A extends @Nullable Object> Effect<C, A> requiresNew(Effect<? super C, A> effect) {
        return within(REQUIRES_NEW, effect);
    }

    /** Like {@link #required}. A transaction that it begins is read-only. */
    public <C, A extends @Nullable Object> Effect<C, A> readOnly(Effect<? super C, A> effect) {
        return within(READ_ONLY, effect);
    }

    /** Like {@link #required}. A transaction that it begins has this isolation; one that it joins keeps its own. */
    public <C, A extends @Nullable Object> Effect<C, A> isolated(Isolation isolation, Effect<? super C, A> effect) {
        DefaultTransactionDefinition definition = new DefaultTransactionDefinition();
        definition.setIsolationLevel(isolation.value());
        return within(definition, effect);
    }

    /** For any other mix of propagation, isolation, timeout, read-only and name. It copies {@code definition} now. */
    @SuppressWarnings("unchecked")
    public <C, A extends @Nullable Object> Effect<C, A> within(
            TransactionDefinition definition, Effect<? super C, A> effect) {
        requireNonNull(effect, "effect");
        TransactionDefinition copy = new DefaultTransactionDefinition(requireNonNull(definition, "definition"));
        return Effect.<Object, C, A>gen(Object.class, steps -> run(copy, (Effect<Object, A>) effect, steps));
    }

    private <A extends @Nullable Object> A run(
            TransactionDefinition declared, Effect<Object, A> effect, Steps<Object> steps) throws Exception {
        try (CancellableTransaction transaction = new CancellableTransaction(new CommitShield(steps))) {
            DefaultTransactionDefinition definition = new DefaultTransactionDefinition(declared);
            definition.setPropagationBehavior(BegunTransaction.propagationFor(declared.getPropagationBehavior()));
            TransactionStatus status = manager.getTransaction(TimeLimits.shorten(definition, manager, steps));
            A value;
            try {
                transaction.begun(status);
                value = steps.<A>bind(effect);
                transaction.bodySucceeded(status);
            } catch (Throwable failure) {
                transaction.completing(status);
                rollBack(status, failure);
                throw failure;
            }
            transaction.completing(status);
            manager.commit(status);
            transaction.succeeded();
            return value;
        }
    }

    private void rollBack(TransactionStatus status, Throwable failure) {
        try {
            manager.rollback(status);
        } catch (RuntimeException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }
}
