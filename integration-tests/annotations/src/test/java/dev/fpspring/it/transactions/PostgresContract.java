package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.RunHandle;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.task.VirtualThreadTaskExecutor;

/** A query that is not stopped outlasts the time limit of its test. */
interface PostgresContract extends DatabaseFixture {

    @ParameterizedTest
    @EnumSource
    default void aTimeoutAroundTheTransactionEndsTheQuery(Form form) {
        assertStopped(run(required(form, slow()).timeout(Duration.ofSeconds(1))), EffectTimeoutException.class);
    }

    @ParameterizedTest
    @EnumSource
    default void aTimeoutInsideTheTransactionEndsTheQuery(Form form) {
        assertStopped(run(required(form, slow().timeout(Duration.ofMillis(300)))), EffectTimeoutException.class);
    }

    @ParameterizedTest
    @EnumSource
    @EnabledForJreRange(minVersion = 21)
    default void aTimeoutEndsTheQueryOnAVirtualThread(Form form) throws Exception {
        Effect<Object, Unit> effect = required(form, slow()).timeout(Duration.ofMillis(300));

        assertStopped(new VirtualThreadTaskExecutor().submit(() -> run(effect)).get(), EffectTimeoutException.class);
    }

    @ParameterizedTest
    @EnumSource
    @EnabledForJreRange(minVersion = 21)
    default void aCancelledVirtualThreadRollsBackOnAnOpenConnection(Form form) throws Exception {
        Effect<Object, Unit> effect = required(form, notes().add("a").then(Effect.never()));

        Result<Unit> result = new VirtualThreadTaskExecutor()
                .submit(() -> run(effect.timeout(Duration.ofMillis(200))))
                .get();

        assertThat(failureOf(result)).isInstanceOf(EffectTimeoutException.class).hasNoSuppressedExceptions();
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void aCancellationWithoutADeadlineEndsTheQuery(Form form) throws Exception {
        RunHandle<Unit> handle = application().getBean(EffectRunner.class).runAsync(required(form, slow()));
        awaitSleepers(1);

        handle.cancel();

        assertStopped(handle.await(), EffectCancelledException.class);
    }

    @ParameterizedTest
    @EnumSource
    default void aTransactionThatACancelledStatementEndedIsNoSuccess(Form form) {
        assertThat(run(required(form, slow().timeout(Duration.ofMillis(300)).orElse(Effect.unit())))
                        .isFailure())
                .isTrue();
        assertThat(rows()).isEmpty();
    }

    @Test
    default void wholeSecondsDoNotCutAQueryShort() {
        Effect<Object, Unit> query = Effect.perform(() -> notes().query("select 1 from pg_sleep(1.05)"));

        assertThat(run(transactions().required(query).timeout(Duration.ofMillis(1990))))
                .isEqualTo(Result.success(Unit.INSTANCE));
    }

    @ParameterizedTest
    @EnumSource
    default void theServerRefusesAWriteInAReadOnlyTransaction(Form form) {
        assertThat(failureOf(run(readOnly(form, notes().add("a"))))).hasStackTraceContaining("read-only transaction");
    }

    private Effect<Object, Unit> slow() {
        return notes().add("a").then(Effect.perform(() -> notes().query("select pg_sleep(30)")));
    }

    private void assertStopped(Result<?> result, Class<? extends Exception> cause) {
        assertThat(failureOf(result)).isInstanceOf(cause);
        assertThat(connectionsInUse()).isZero();
        awaitSleepers(0);
        assertThat(rows()).isEmpty();
    }

    private void awaitSleepers(int count) {
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> jdbc().queryForList("select pid from pg_stat_activity where wait_event = 'PgSleep'")
                                .size()
                        == count);
    }

    @Test
    default void anUndoThatWritesAfterAFailedStatementFailsToo() {
        Effect<Object, Unit> saga = Effect.saga(Object.class, steps -> {
            steps.step(
                    Effect.unit(),
                    done -> Effect.attempt(() -> jdbc().update("insert into note (text) values ('undone')")));
            return steps.bind(Effect.perform(() -> jdbc().execute("select * from no_such_table")));
        });

        assertThat(failureOf(run(transactions().required(saga))).getSuppressed())
                .singleElement()
                .asString()
                .contains("transaction is aborted");
    }
}
