package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.function.CheckedRunnable;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** A statement that is not stopped outlasts the time limit of its test. */
@Timeout(120)
class StatementCancelTest {
    private static final Duration LIMIT = Duration.ofMillis(120);
    private static final String H2_ENDLESS = "select sum(rand()) from system_range(1, 99999999999)";

    @Test
    void h2InMemory() throws Exception {
        assertStops("jdbc:h2:mem:stopped", H2_ENDLESS);
    }

    /** The table is larger than the cache, so the statement reads the file all the time. */
    @Test
    void h2InAFile(@TempDir Path directory) throws Exception {
        String url = "jdbc:h2:file:" + directory.resolve("pages") + ";CACHE_SIZE=1024";
        new JdbcTemplate(new DriverManagerDataSource(url, "sa", ""))
                .execute(
                        "create table page (id int primary key, body varchar) as select x, repeat('x', 500) from system_range(1, 20000)");
        assertStops(url, "select sum(length(a.body) + length(b.body)) from page a, page b");
    }

    @Test
    void h2OverTcp() throws Exception {
        Server server = Server.createTcpServer("-tcpPort", "0", "-ifNotExists").start();
        try {
            assertStops("jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/mem:remote", H2_ENDLESS);
        } finally {
            server.stop();
        }
    }

    @Test
    void postgresql() throws Exception {
        assertStops(Postgres.url(), "select 1 from pg_sleep(600)");
    }

    @Test
    void mariaDb() throws Exception {
        try (MariaDb server = new MariaDb()) {
            assertStops(server.url(), "select sleep(600)");
        }
    }

    private static void assertStops(String url, String endless) throws Exception {
        try (var application = new SpringApplicationBuilder(JpaApplication.class)
                .web(WebApplicationType.NONE)
                .properties(
                        JpaApplication.NO_DDL,
                        "spring.datasource.url=" + url,
                        "spring.datasource.username=" + (url.contains("h2") ? "sa" : ""),
                        "spring.datasource.hikari.maximum-pool-size=1",
                        "spring.sql.init.mode=always")
                .run()) {
            Fixture on = new Fixture(application);
            Connection first = physical(on);
            for (boolean virtual : Runtime.version().feature() >= 21 ? List.of(false, true) : List.of(false)) {
                SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor();
                threads.setVirtualThreads(virtual);
                for (CheckedRunnable query : List.<CheckedRunnable>of(
                        () -> on.jdbc().queryForList(endless),
                        () -> JdbcClient.create(on.jdbc()).sql(endless).query().listOfRows(),
                        () -> on.notes().query(endless))) {
                    for (Effect<Object, ?> limited : limits(on, Effect.perform(query))) {
                        assertThat(on.failureOf(
                                        threads.submit(() -> on.run(limited)).get()))
                                .isInstanceOf(EffectTimeoutException.class);
                        assertThat(on.rows()).isEmpty();
                        assertThat(physical(on)).as("the pool's one connection").isSameAs(first);
                    }
                }
            }
            assertThat(on.run(on.transactions().required(on.notes().add("a"))).isSuccess())
                    .isTrue();
            assertThat(on.jdbc().update("delete from note")).isEqualTo(1);
        }
    }

    private static List<Effect<Object, ?>> limits(Fixture on, Effect<Object, Unit> query) {
        Effect<Object, Unit> work = on.notes().add("a").then(query);
        TransactionTemplate plain = on.application().getBean(TransactionTemplate.class);
        return List.of(
                query.timeout(LIMIT),
                on.annotated().required(work).timeout(LIMIT),
                on.transactions().required(work.timeout(LIMIT)),
                Effect.attempt(() ->
                        plain.execute(status -> on.run(work.timeout(LIMIT)).getOrThrow())),
                Effect.attempt(() -> plain.execute(status -> on.run(work).getOrThrow()))
                        .timeout(LIMIT));
    }

    private static Connection physical(Fixture on) throws SQLException {
        try (Connection pooled = on.application().getBean(DataSource.class).getConnection()) {
            return pooled.unwrap(Connection.class);
        }
    }

    private record Fixture(ApplicationContext application) implements DatabaseFixture {}
}
