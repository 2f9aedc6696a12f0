package dev.fpspring.boot.transaction;

import dev.fpspring.effect.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.ResourceHolderSupport;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Passes a run's deadline on to a transaction whose statements cannot be cancelled. Drivers count whole seconds and Hibernate rounds
 * down, so the limits here are a little long: the run's own timer must fire first, for the failure to be its timeout.
 */
final class TimeLimits {

    private static final long STATEMENT_SLACK_MILLIS = 500;

    /** A longer limit overflows the milliseconds that JPA keeps in an int. */
    private static final Duration LONGEST = Duration.ofDays(20);

    private final Run run;

    /** The resources that were bound before the transaction began, and whether each was in another one. */
    private final Map<ResourceHolderSupport, Boolean> before;

    private TimeLimits(Run run, Map<ResourceHolderSupport, Boolean> before) {
        this.run = run;
        this.before = before;
    }

    static TimeLimits beforeBegin(Run run) {
        return new TimeLimits(run, timeLeft(run) == null ? Map.of() : boundResources());
    }

    /** {@code definition} with the time left as its timeout, unless it or the manager has a shorter one. */
    static TransactionDefinition shorten(
            TransactionDefinition definition, PlatformTransactionManager manager, Run run) {
        Duration left = timeLeft(run);
        if (left == null || TransactionConnections.canReach(manager)) {
            return definition;
        }
        int seconds = (int) left.plusMillis(999).toSeconds() + 1;
        int own = definition.getTimeout();
        if (own == TransactionDefinition.TIMEOUT_DEFAULT
                && manager instanceof AbstractPlatformTransactionManager known) {
            own = known.getDefaultTimeout();
        }
        if (own != TransactionDefinition.TIMEOUT_DEFAULT && own <= seconds) {
            return definition;
        }
        DefaultTransactionDefinition shortened = new DefaultTransactionDefinition(definition);
        shortened.setTimeout(seconds);
        return shortened;
    }

    /** {@code JdbcTemplate} and JPA queries take their timeout from these holders. */
    void applyToNewResources() {
        Duration left = timeLeft(run);
        if (left == null) {
            return;
        }
        long millis = left.toMillis() + STATEMENT_SLACK_MILLIS;
        Instant limit = Instant.now().plusMillis(millis);
        for (ResourceHolderSupport holder : boundResources().keySet()) {
            var own = holder.getDeadline();
            if (isNew(holder) && (own == null || own.toInstant().isAfter(limit))) {
                holder.setTimeoutInMillis(millis);
            }
        }
    }

    private static @Nullable Duration timeLeft(Run run) {
        return run.timeLeft().filter(left -> left.compareTo(LONGEST) < 0).orElse(null);
    }

    /** An entity manager that is open in the view was bound before, and has joined only now. */
    private boolean isNew(ResourceHolderSupport holder) {
        Boolean wasInTransaction = before.get(holder);
        return wasInTransaction == null || (!wasInTransaction && holder.isSynchronizedWithTransaction());
    }

    private static Map<ResourceHolderSupport, Boolean> boundResources() {
        Map<ResourceHolderSupport, Boolean> holders = new HashMap<>();
        for (Object resource :
                TransactionSynchronizationManager.getResourceMap().values()) {
            if (resource instanceof ResourceHolderSupport holder) {
                holders.put(holder, holder.isSynchronizedWithTransaction());
            }
        }
        return holders;
    }
}
