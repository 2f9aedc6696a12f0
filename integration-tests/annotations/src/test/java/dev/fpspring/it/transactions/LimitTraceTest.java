package dev.fpspring.it.transactions;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariProxyConnection;
import com.zaxxer.hikari.pool.HikariProxyStatement;
import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.context.event.MethodFailureEvent;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What a timeout, and the means of stopping a statement, must not change. */
@Timeout(30)
public class LimitTraceTest {
    private static final Duration GENEROUS = Duration.ofSeconds(60);
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    private final String url = "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
    private final ApplicationContextRunner pooled = BARE.withConfiguration(AutoConfigurations.of(
                    DataSourceAutoConfiguration.class,
                    DataSourceTransactionManagerAutoConfiguration.class,
                    TransactionAutoConfiguration.class))
            .withBean(Boundaries.class)
            .withBean(Lenient.class);

    /** For H2 to call. Like the database's own work, it ignores interrupts. */
    public static long busy(long row) {
        for (long start = System.nanoTime(); System.nanoTime() - start < 500_000; ) {
            Thread.onSpinWait();
        }
        return row;
    }

    @Test
    void codeThatRunsNoEffectGetsThePoolsOwnObjects() {
        pooled.run(beans -> {
            HikariDataSource pool = beans.getBean(HikariDataSource.class);
            try (Connection connection = pool.getConnection()) {
                assertThat(connection).isInstanceOf(HikariProxyConnection.class);
            }
            assertThat(new TransactionTemplate(beans.getBean(PlatformTransactionManager.class))
                            .<Class<?>>execute(status ->
                                    new JdbcTemplate(pool).execute((Statement statement) -> statement.getClass())))
                    .isEqualTo(HikariProxyStatement.class);
        });
        pooled.withPropertyValues("fp.jdbc.proxy-data-sources=false")
                .run(beans -> assertThat(beans.getBean(DataSource.class)).isExactlyInstanceOf(HikariDataSource.class));
    }

    @Test
    void theBeanAndAReferenceToItsTargetShareOneTransaction() {
        DataSource target = new DriverManagerDataSource(url);
        new JdbcTemplate(target).execute("create table note (id int)");
        pooled.withBean(DataSource.class, () -> target).run(beans -> {
            assertThat(beans.getBean(Transactions.class)
                            .required(
                                    Effect.attempt(() -> new JdbcTemplate(target).update("insert into note values (1)"))
                                            .then(Effect.fail(new IOException())))
                            .run(Unit.INSTANCE)
                            .isFailure())
                    .isTrue();
            assertThat(new JdbcTemplate(target).queryForList("select id from note"))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStatementKeepsItsOwnLimitAndIsStoppedByAShorterOne(boolean finalClass) {
        JdbcDataSource plain = new JdbcDataSource();
        plain.setURL(url);
        (finalClass ? pooled.withBean(JdbcDataSource.class, () -> plain) : pooled).run(beans -> {
            JdbcTemplate jdbc = new JdbcTemplate(beans.getBean(DataSource.class));
            Effect<Object, Integer> limit = Effect.attempt(() -> jdbc.execute(Statement::getQueryTimeout));
            Effect<Object, Integer> endless = Effect.attempt(
                    () -> jdbc.queryForObject("select sum(rand()) from system_range(1, 99999999999)", Integer.class));
            for (UnaryOperator<Effect<Object, Integer>> required : List.<UnaryOperator<Effect<Object, Integer>>>of(
                    beans.getBean(Transactions.class)::required, beans.getBean(Boundaries.class)::required)) {
                for (int seconds : new int[] {0, 2, 600}) {
                    jdbc.setQueryTimeout(seconds);
                    assertThat(required.apply(limit).timeout(GENEROUS).run(Unit.INSTANCE))
                            .isEqualTo(Result.success(seconds));
                }
                assertThatThrownBy(required.apply(endless.timeout(Duration.ofMillis(50)))
                                .run(Unit.INSTANCE)::getOrThrow)
                        .isInstanceOf(EffectTimeoutException.class);
            }
        });
    }

    @Test
    void aLazyConnectionIsFetchedWhenTheWorkAsksForIt() {
        AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                return KEY.get();
            }
        };
        routing.setDefaultTargetDataSource(new DriverManagerDataSource("jdbc:h2:mem:common"));
        routing.setTargetDataSources(Map.of("north", new DriverManagerDataSource("jdbc:h2:mem:north")));
        routing.afterPropertiesSet();
        pooled.withBean(DataSource.class, () -> new LazyConnectionDataSourceProxy(routing))
                .run(beans -> {
                    Effect<Object, String> ask = Effect.perform(() -> KEY.set("north"))
                            .map(set -> new JdbcTemplate(beans.getBean(DataSource.class))
                                    .queryForObject("select database()", String.class))
                            .ensuring(Effect.perform(KEY::remove));

                    assertThat(beans.getBean(Transactions.class)
                                    .required(ask)
                                    .timeout(GENEROUS)
                                    .run(Unit.INSTANCE))
                            .isEqualTo(Result.success("NORTH"));
                });
    }

    @Test
    void aShieldedStatementIsSparedAlsoInANestedRun() {
        pooled.run(beans -> {
            JdbcTemplate jdbc = new JdbcTemplate(beans.getBean(DataSource.class));
            jdbc.execute("create alias busy for '" + LimitTraceTest.class.getName() + ".busy'");
            AtomicInteger completed = new AtomicInteger();
            Effect<Object, Integer> slow = Effect.attempt(
                            () -> jdbc.queryForList("select sum(busy(x)) from system_range(1, 800)"))
                    .map(rows -> completed.incrementAndGet());
            for (Effect<Object, ?> shielded : List.<Effect<Object, ?>>of(
                    slow.uncancellable(),
                    Effect.unit().ensuring(slow),
                    Effect.attempt(() ->
                            Effect.unit().ensuring(slow).run(Unit.INSTANCE).getOrThrow()),
                    slow)) {
                assertThatThrownBy(beans.getBean(Transactions.class)
                                .required(shielded)
                                .timeout(Duration.ofMillis(100))
                                .run(Unit.INSTANCE)::getOrThrow)
                        .isInstanceOf(EffectTimeoutException.class);
            }

            assertThat(completed).hasValue(3);
        });
    }

    @Test
    void aRollbackForACheckedFailureIsAnnouncedAsAnyOther() {
        List<Object> heard = new ArrayList<>();
        pooled.withInitializer(beans -> beans.addApplicationListener(event -> {
                    if (event instanceof MethodFailureEvent failed) {
                        heard.add(failed.getFailure());
                    }
                }))
                .run(beans -> {
                    List<Exception> failures = List.of(new IllegalStateException(), new IOException());
                    failures.forEach(failure -> assertThat(beans.getBean(Boundaries.class)
                                    .required(Effect.fail(failure))
                                    .run(Unit.INSTANCE))
                            .isEqualTo(Result.failure(failure)));

                    assertThat(heard).isEqualTo(failures);
                });
    }

    @Test
    void anEagerMethodInACancelledStepDoesNotCommit() {
        pooled.run(beans -> {
            JdbcTemplate jdbc = new JdbcTemplate(beans.getBean(DataSource.class));
            jdbc.execute("create table note (id int)");
            Effect<Object, Integer> late = Effect.usingRun(run -> beans.getBean(Lenient.class)
                    .result(() -> {
                        int rows = jdbc.update("insert into note values (1)");
                        while (!run.isCancelled()) {
                            Thread.onSpinWait();
                        }
                        return rows;
                    })
                    .getOrThrow());

            assertThatThrownBy(late.timeout(Duration.ofMillis(200)).run(Unit.INSTANCE)::getOrThrow)
                    .isInstanceOf(EffectTimeoutException.class);
            assertThat(jdbc.queryForList("select id from note")).isEmpty();
        });
    }

    static class Lenient {
        @Transactional(noRollbackFor = Exception.class)
        public Result<Integer> result(Callable<Integer> body) {
            return Result.attempt(body);
        }
    }
}
