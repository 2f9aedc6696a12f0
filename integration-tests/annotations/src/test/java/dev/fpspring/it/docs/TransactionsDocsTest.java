package dev.fpspring.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.aop.MainEffect;
import dev.fpspring.boot.autoconfigure.FpAnnotationAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTransactionAutoConfiguration;
import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** The examples of docs/transactions.md. */
@SpringBootTest(classes = TransactionsDocsTest.Bank.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
class TransactionsDocsTest {

    @Autowired
    private Bank bank;

    @Autowired
    private Transactions transactions;

    @Autowired
    private EffectRunner runner;

    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void aFailedTransferLeavesBothAccountsAlone() {
        assertThat(runner.run(JdbcTemplate.class, bank.transfer("ann", "nobody", 10))
                        .isSuccess())
                .isFalse();
        assertThat(balance("ann")).isEqualTo(100);
    }

    @Test
    void theOperatorIsRetriedAsAWhole() {
        Effect<JdbcTemplate, Unit> transfer = transactions
                .isolated(Isolation.SERIALIZABLE, add("bob", -10).then(add("cy", 10)))
                .retry(Schedule.constant(Duration.ofMillis(20)).maxRetries(3))
                .timeout(Duration.ofSeconds(5));

        assertThat(runner.run(JdbcTemplate.class, transfer).isSuccess()).isTrue();
        assertThat(List.of(balance("bob"), balance("cy"))).containsExactly(90, 110);
    }

    @Test
    void recoveryNeedsATransactionOfItsOwn() {
        Effect<JdbcTemplate, Unit> bonus = add("nobody", 5);
        Effect<JdbcTemplate, Unit> joined = transactions.required(bonus).orElse(Effect.unit());
        Effect<JdbcTemplate, Unit> apart = transactions.requiresNew(bonus).orElse(Effect.unit());

        assertThatThrownBy(runner.run(JdbcTemplate.class, transactions.required(joined))::getOrThrow)
                .isInstanceOf(UnexpectedRollbackException.class);
        assertThat(runner.run(JdbcTemplate.class, transactions.required(apart)).isSuccess())
                .isTrue();
    }

    @Test
    void workWithoutTheDatabaseMayFork() {
        Effect<Object, Integer> primary = Effect.never();
        Effect<Object, Integer> mirror = Effect.succeed(3);

        Effect<JdbcTemplate, Unit> charge = transactions.required(
                Effect.race(primary, mirror).allowForking().flatMap(fee -> add("di", -fee)));

        assertThat(runner.run(JdbcTemplate.class, charge).isSuccess()).isTrue();
        assertThat(balance("di")).isEqualTo(97);
    }

    private int balance(String account) {
        return jdbc.queryForObject("select balance from account where name = ?", Integer.class, account);
    }

    static Effect<JdbcTemplate, Unit> add(String account, int amount) {
        return Effect.using(
                        JdbcTemplate.class,
                        jdbc -> jdbc.update("update account set balance = balance + ? where name = ?", amount, account))
                .filter(rows -> rows == 1, rows -> new NoSuchElementException(account))
                .as(Unit.INSTANCE);
    }

    static Effect<JdbcTemplate, Unit> openAccounts() {
        return Effect.using(jdbc -> {
            jdbc.execute("create table account (name varchar(20) primary key, balance int)");
            jdbc.execute("insert into account values ('ann', 100), ('bob', 100), ('cy', 100), ('di', 100)");
            return Unit.INSTANCE;
        });
    }

    @ImportAutoConfiguration({
        AopAutoConfiguration.class,
        DataSourceAutoConfiguration.class,
        DataSourceTransactionManagerAutoConfiguration.class,
        JdbcTemplateAutoConfiguration.class,
        TransactionAutoConfiguration.class,
        FpContextAutoConfiguration.class,
        FpEffectAutoConfiguration.class,
        FpAnnotationAutoConfiguration.class,
        FpTransactionAutoConfiguration.class
    })
    static class Bank {

        @Transactional
        public Effect<JdbcTemplate, Unit> transfer(String from, String to, int amount) {
            return add(from, -amount).then(add(to, amount));
        }

        @Bean
        static MainEffect<JdbcTemplate> setUp() {
            return arguments -> openAccounts().logEntryExit("setUp");
        }
    }
}
