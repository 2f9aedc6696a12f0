package dev.fpspring.boot.transaction;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.Filter;
import org.hibernate.engine.spi.FilterDefinition;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Keeps a race's branch from reading rows in a new Hibernate session that the filters of its caller's session hide. */
final class SessionFilters {
    private SessionFilters() {}

    static Runnable guard(Runnable branch) {
        Runnable guarded = branch;
        for (Map.Entry<Object, Object> resource :
                TransactionSynchronizationManager.getResourceMap().entrySet()) {
            if (resource.getKey() instanceof EntityManagerFactory factory
                    && resource.getValue() instanceof EntityManagerHolder holder) {
                if (holder instanceof Refusal refusal) {
                    guarded = refusing(factory, refusal.callers, guarded);
                } else if (holder.getEntityManager().getDelegate() instanceof SharedSessionContractImplementor) {
                    guarded = comparing(factory, holder.getEntityManager(), guarded);
                }
            }
        }
        return guarded;
    }

    /** A filter that enables itself is in a new session too, so only a difference counts. */
    private static Runnable comparing(EntityManagerFactory factory, EntityManager callers, Runnable branch) {
        View expected = View.of(callers);
        return () -> (expected.isThatOfNewSession(factory) ? branch : refusing(factory, callers, branch)).run();
    }

    private static Runnable refusing(EntityManagerFactory factory, EntityManager callers, Runnable branch) {
        return () -> {
            TransactionSynchronizationManager.bindResource(factory, new Refusal(callers));
            try {
                branch.run();
            } finally {
                TransactionSynchronizationManager.unbindResourceIfPossible(factory);
            }
        };
    }

    /** What decides the rows that a session sees. */
    private record View(@Nullable Object tenant, Map<String, Map<String, @Nullable Object>> filters) {
        static View of(EntityManager entities) {
            var session = (SharedSessionContractImplementor) entities.getDelegate();
            LoadQueryInfluencers influencers = session.getLoadQueryInfluencers();
            Map<String, Map<String, @Nullable Object>> filters = new HashMap<>();
            for (String name : influencers.getEnabledFilterNames()) {
                filters.put(
                        name,
                        arguments(
                                requireNonNull(influencers.getEnabledFilter(name)),
                                session.getFactory().getFilterDefinition(name)));
            }
            return new View(session.getTenantIdentifierValue(), filters);
        }

        private static Map<String, @Nullable Object> arguments(Filter filter, FilterDefinition definition) {
            Map<String, @Nullable Object> arguments = new HashMap<>();
            for (String name : definition.getParameterNames()) {
                try {
                    arguments.put(name, filter.getParameterValue(name));
                } catch (RuntimeException unresolved) {
                    // The query that needs it will fail, on either thread.
                    arguments.put(name, unresolved.getClass());
                }
            }
            return arguments;
        }

        boolean isThatOfNewSession(EntityManagerFactory factory) {
            try (EntityManager fresh = factory.createEntityManager()) {
                return equals(of(fresh));
            } catch (RuntimeException noSessionHere) {
                return false;
            }
        }
    }

    /** Stands where Spring looks for the thread's session. */
    private static final class Refusal extends EntityManagerHolder {
        final EntityManager callers;

        Refusal(EntityManager callers) {
            super(callers);
            this.callers = callers;
        }

        @Override
        public EntityManager getEntityManager() {
            throw new IllegalTransactionStateException(
                    "A branch of race cannot use JPA here: the request's session has a Hibernate filter or a tenant that a session on this thread would lack. Query before the race or, if the branch may see all rows or sets the filter itself, add allowForking() to the race.");
        }
    }
}
