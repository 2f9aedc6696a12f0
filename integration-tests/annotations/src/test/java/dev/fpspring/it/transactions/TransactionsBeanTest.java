package dev.fpspring.it.transactions;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;

class TransactionsBeanTest {

    private final Recording manager = new Recording();

    @Test
    void thereIsABeanOnlyForASingleManager() {
        ApplicationContextRunner one = BARE.withBean("one", Recording.class);

        BARE.run(application -> assertThat(application).doesNotHaveBean(Transactions.class));
        one.run(application -> assertThat(application).hasSingleBean(Transactions.class));
        one.withBean("two", Recording.class)
                .run(application -> assertThat(application).doesNotHaveBean(Transactions.class));
    }

    @Test
    void theApplicationsOwnBeanWins() {
        Transactions own = new Transactions(manager);

        BARE.withBean(Recording.class)
                .withBean(Transactions.class, () -> own)
                .run(application ->
                        assertThat(application).getBean(Transactions.class).isSameAs(own));
    }

    @Test
    void nothingOfTransactionsIsConfiguredWithoutSpringsLibrary() {
        BARE.withClassLoader(new FilteredClassLoader("org.springframework.transaction"))
                .run(application -> assertThat(application.getBeanDefinitionNames())
                        .contains("fpEffectListeners")
                        .noneMatch(name -> name.contains("Transaction")));
    }

    @Test
    void theTimeLeftBecomesTheTimeoutUnlessAShorterOneIsSet() {
        Transactions transactions = new Transactions(manager);
        DefaultTransactionDefinition five = new DefaultTransactionDefinition();
        five.setTimeout(5);
        Duration minute = Duration.ofMinutes(1);

        run(transactions.required(Effect.unit()));
        run(transactions.required(Effect.unit()).timeout(minute));
        run(transactions.within(five, Effect.unit()).timeout(minute));
        run(transactions.required(Effect.unit()).timeout(Duration.ofDays(100_000)));
        manager.setDefaultTimeout(7);
        run(transactions.required(Effect.unit()).timeout(minute));

        assertThat(manager.timeouts).containsExactly(-1, 61, 5, -1, 7);
    }

    @Test
    void aRollbackThatFailsIsAddedToTheFailure() {
        IOException error = new IOException();

        assertThat(new Transactions(manager).required(Effect.fail(error)).run(Unit.INSTANCE))
                .isEqualTo(Result.failure(error));
        assertThat(error.getSuppressed())
                .singleElement()
                .extracting(Throwable::getMessage)
                .isEqualTo("no rollback");
    }

    private static void run(Effect<Object, Unit> effect) {
        assertThat(effect.run(Unit.INSTANCE)).isEqualTo(Result.success(Unit.INSTANCE));
    }

    @SuppressWarnings("serial")
    static class Recording extends AbstractPlatformTransactionManager {

        final List<Integer> timeouts = new ArrayList<>();

        @Override
        protected Object doGetTransaction() {
            return new Object();
        }

        @Override
        protected void doBegin(Object transaction, TransactionDefinition definition) {
            timeouts.add(determineTimeout(definition));
        }

        @Override
        protected void doCommit(DefaultTransactionStatus status) {}

        @Override
        protected void doRollback(DefaultTransactionStatus status) {
            throw new IllegalStateException("no rollback");
        }
    }
}
