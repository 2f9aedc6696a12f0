package dev.fpspring.it.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.zaxxer.hikari.HikariDataSource;
import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.stream.EffectStream;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class OpenInViewTest extends Served {
    @Autowired
    EntityManager entities;

    @Autowired
    JdbcTemplate jdbc;

    @Autowired
    Transactions transactions;

    @Autowired
    MeterRegistry meters;

    @Autowired
    Letters letters;

    @Autowired
    HikariDataSource pool;

    private final Effect<Object, Unit> filter =
            Effect.perform(() -> entities.unwrap(Session.class).enableFilter("north"));
    private final Effect<Object, String> tenants = Effect.attempt(() -> String.join(
            "+",
            entities.createQuery("select tenant from Letter order by id", String.class)
                    .getResultList()));
    private final Effect<Object, Thread> thread =
            Effect.attempt(Thread::currentThread).delay(Duration.ofMillis(5));
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger(Effect.class);

    @BeforeEach
    void fill() {
        jdbc.update("merge into letter (id, tenant) values (0, 'draft'), (1, 'north'), (2, 'south')");
        log.start();
        logger.addAppender(log);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(log);
    }

    @Test
    void branchesStayWithTheSessionAndItsFilter() {
        assertThat(inRequest(filter.then(
                                Effect.traversePar(List.of(1, 2, 3), 3, n -> tenants.delay(Duration.ofMillis(5)))))
                        .getOrThrow())
                .containsOnly("north");
    }

    @Test
    void eachPlaceIsWarnedOfOnceAndEachRunIsCounted() {
        CheckedBiFunction<Thread, Thread, Boolean> same = Thread::equals;
        double before = count("resource");
        for (int i = 0; i < 3; i++) {
            assertThat(inRequest(Effect.zipPar(thread, thread, same)).getOrThrow())
                    .isTrue();
            assertThat(inRequest(Effect.zipPar(thread, thread, same)).getOrThrow())
                    .isTrue();
        }

        assertThat(count("resource") - before).isEqualTo(6);
        assertThat(log.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allSatisfy(message -> assertThat(message)
                        .contains("OpenInViewTest.java:", "spring.jpa.open-in-view=false", "allowForking()"));
    }

    @Test
    void insideATransactionItIsOnlyCounted() {
        double before = count("transaction");

        assertThat(inRequest(transactions
                                .required(Effect.zipPar(thread, thread, Thread::equals))
                                .allowForking())
                        .getOrThrow())
                .isTrue();
        assertThat(count("transaction") - before).isEqualTo(1);
        assertThat(log.list).isEmpty();
    }

    @Test
    void allowForkingLetsBranchesMeet() {
        Effect<Object, Integer> meet = Effect.attempt(new CyclicBarrier(2)::await);

        assertThat(inRequest(Effect.zipPar(meet, meet, Integer::sum).allowForking())
                        .getOrThrow())
                .isEqualTo(1);
        assertThat(log.list).isEmpty();
    }

    @Test
    void aRaceWorksWhereANewSessionSeesTheSameRows() {
        assertThat(inRequest(onWorker(tenants)).getOrThrow()).isEqualTo("north+south");
        assertThat(inRequest(filter.then(onWorker(Effect.succeed("no query")))).getOrThrow())
                .isEqualTo("no query");
        assertThat(inRequest(filter.then(Effect.race(tenants, Effect.never()))).getOrThrow())
                .isEqualTo("north");
    }

    @Test
    void aRacesBranchThatWouldSeeHiddenRowsFails() {
        for (Effect<Object, String> branch : List.<Effect<Object, String>>of(
                tenants,
                transactions.readOnly(tenants),
                onWorker(tenants),
                Effect.zipPar(thread, tenants, (first, rows) -> rows))) {
            assertThatThrownBy(inRequest(filter.then(onWorker(branch)))::getOrThrow)
                    .hasMessageContainingAll("Hibernate filter", "allowForking()");
        }

        assertThat(inRequest(filter.then(onWorker(tenants).allowForking())).getOrThrow())
                .isEqualTo("north+south");
    }

    @Test
    void aStreamStaysWithTheSessionAndItsFilter() {
        assertThat(requestStream(() -> {
                    Thread handler = Thread.currentThread();
                    entities.unwrap(Session.class).enableFilter("north");
                    return allLetters()
                            .map(letter ->
                                    letter.tenant + " " + Thread.currentThread().equals(handler));
                }))
                .isEqualTo("north true");
    }

    @Test
    void aRepositorysStreamHoldsItsConnectionJustWhileItIsRead() {
        await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
        EffectStream<Object, String> read = allLetters()
                .map(letter -> letter.tenant + " " + pool.getHikariPoolMXBean().getActiveConnections());

        assertThat(runner.run(read.toList()).getOrThrow()).containsExactly("north 1", "south 1");
        assertThat(runner.run(read.take(1).toList()).getOrThrow()).containsExactly("north 1");
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
    }

    private EffectStream<Object, Letter> allLetters() {
        return EffectStream.<Object, Letter>fromStream(Effect.attempt(letters::streamAllByOrderById))
                .within(transactions::readOnly);
    }

    private static Effect<Object, String> onWorker(Effect<Object, String> branch) {
        return Effect.race(Effect.never(), branch);
    }

    private double count(String reason) {
        return meters.counter("fp.confined", "reason", reason).count();
    }
}
