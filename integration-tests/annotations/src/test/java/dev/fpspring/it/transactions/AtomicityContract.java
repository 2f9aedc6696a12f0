package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.RunHandle;
import java.io.IOException;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** What {@code @Transactional} and {@code Transactions} both promise. */
interface AtomicityContract extends DatabaseFixture {

    @ParameterizedTest
    @EnumSource
    default void aSuccessCommits(Form form) {
        assertThat(run(required(form, notes().add("a").then(notes().add("b")).as(7))))
                .isEqualTo(Result.success(7));
        assertThat(rows()).containsExactly("a", "b");
    }

    @ParameterizedTest
    @EnumSource
    default void anyFailureRollsBackAndComesBackAsItself(Form form) {
        for (Exception error : List.of(new IllegalStateException(), new IOException())) {
            assertThat(failureOf(run(required(form, notes().add("a").then(Effect.fail(error))))))
                    .isSameAs(error);
            assertThat(rows()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    default void anErrorRollsBackAndPropagates(Form form) {
        LinkageError fatal = new LinkageError();
        Effect<Object, Unit> body = notes().add("a").peek(unit -> {
            throw fatal;
        });

        assertThatThrownBy(() -> assertThat(run(required(form, body))).isNull()).isSameAs(fatal);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void aTimeoutBetweenTwoInsertsLeavesNoRow(Form form) {
        Effect<Object, Unit> body = notes().add("a").then(Effect.never()).then(notes().add("b"));
        Duration limit = Duration.ofMillis(100);

        assertThat(failureOf(run(required(form, body).timeout(limit)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(failureOf(run(required(form, body.timeout(limit))))).isInstanceOf(EffectTimeoutException.class);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void aBodyThatEndsLateWithAValueIsNotCommitted(Form form) {
        Effect<Object, String> late = notes().add("a").then(Effect.usingRun(run -> {
            while (!run.isCancelled()) {
                Thread.onSpinWait();
            }
            return "late";
        }));

        assertThat(failureOf(run(required(form, late).timeout(Duration.ofMillis(100)))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void aCancellationDuringTheCommitDoesNotDisturbIt(Form form) throws Exception {
        CountDownLatch committing = new CountDownLatch(1);
        CountDownLatch cancelled = new CountDownLatch(1);
        Effect<Object, Unit> body = notes().add("a")
                .peek(unit ->
                        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                            @Override
                            public void beforeCommit(boolean readOnly) {
                                committing.countDown();
                                assertThat(Result.attempt(() -> cancelled.await(10, TimeUnit.SECONDS)))
                                        .isEqualTo(Result.success(true));
                            }
                        }));

        RunHandle<Unit> handle = application().getBean(EffectRunner.class).runAsync(required(form, body));
        committing.await();
        handle.cancel();
        cancelled.countDown();

        assertThat(handle.await()).isEqualTo(Result.success(Unit.INSTANCE));
        assertThat(rows()).containsExactly("a");
    }

    @ParameterizedTest
    @EnumSource
    default void buildingOpensNoTransactionAndEachRunOpensOne(Form form) {
        List<Integer> completions = new ArrayList<>();
        Effect<Object, Unit> effect = required(
                form,
                Effect.perform(() ->
                        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                            @Override
                            public void afterCompletion(int status) {
                                completions.add(status);
                            }
                        })));
        assertThat(completions).isEmpty();

        assertThat(run(effect.then(effect)).isSuccess()).isTrue();

        assertThat(completions)
                .containsExactly(
                        TransactionSynchronization.STATUS_COMMITTED, TransactionSynchronization.STATUS_COMMITTED);
    }

    @ParameterizedTest
    @EnumSource
    default void aNewTransactionOutlivesTheFailureOfTheOuterOne(Form form) {
        Effect<Object, Unit> body = notes().add("outer")
                .then(requiresNew(form, notes().add("inner")))
                .then(Effect.fail(new IOException()));

        assertThat(failureOf(run(required(form, body)))).isInstanceOf(IOException.class);
        assertThat(rows()).containsExactly("inner");
    }

    @ParameterizedTest
    @EnumSource
    default void recoveringFromAJoinedFailureCannotSaveTheTransaction(Form form) {
        Effect<Object, Unit> inner = required(form, Effect.fail(new IOException()));
        Effect<Object, Unit> body = notes().add("a").then(inner.recover(IOException.class, error -> Unit.INSTANCE));

        assertThat(failureOf(run(required(form, body)))).isInstanceOf(UnexpectedRollbackException.class);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void readOnlyReachesTheTransaction(Form form) {
        Effect<Object, Boolean> isReadOnly =
                Effect.attempt(TransactionSynchronizationManager::isCurrentTransactionReadOnly);

        assertThat(run(readOnly(form, isReadOnly))).isEqualTo(Result.success(true));
        assertThat(run(required(form, isReadOnly))).isEqualTo(Result.success(false));
    }

    @ParameterizedTest
    @EnumSource
    default void aTimeoutThatIsRecoveredInsideLeavesTheTransactionUsable(Form form) {
        Effect<Object, Unit> optional =
                Effect.<Object, Unit>never().timeout(Duration.ofMillis(10)).orElse(Effect.unit());

        assertThat(run(required(form, notes().add("a").then(optional).then(notes().add("b"))))
                        .isSuccess())
                .isTrue();
        assertThat(rows()).containsExactly("a", "b");
    }

    @Test
    default void theIsolationReachesTheConnection() {
        Effect<Object, Integer> level = Effect.attempt(() -> jdbc().execute(Connection::getTransactionIsolation));

        assertThat(run(transactions().isolated(Isolation.SERIALIZABLE, level)))
                .isEqualTo(Result.success(Connection.TRANSACTION_SERIALIZABLE));
    }

    @ParameterizedTest
    @EnumSource
    default void transactionalListenersHearTheEndOfTheRun(Form form) {
        Effect<Object, Unit> kept = publish(new Outbox.Saved("a")).then(publish(new Outbox.Audited()));
        Effect<Object, Unit> lost = publish(new Outbox.Saved("b")).then(Effect.fail(new IOException()));

        assertThat(run(required(form, kept).then(required(form, lost))).isSuccess())
                .isFalse();

        assertThat(application().getBean(Outbox.class).heard()).containsExactly("committed a", "rolled back b");
        assertThat(rows()).containsExactly("audit");
    }

    @ParameterizedTest
    @EnumSource
    default void aCommitThatFailsIsTheFailure(Form form) {
        RuntimeException veto = new IllegalStateException();

        assertThat(failureOf(run(required(form, notes().add("a").then(publish(new Outbox.Vetoed(veto)))))))
                .isSameAs(veto);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void aWriteAfterTheCommitGetsATransactionOfItsOwn(Form form) {
        List<Result<Unit>> told = new ArrayList<>();
        Effect<Object, Unit> listen = Effect.perform(() ->
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCommit() {
                        told.add(run(required(form, notes().add("a"))));
                        told.add(run(required(form, notes().add("undone").then(Effect.fail(new IOException())))));
                    }

                    @Override
                    public void afterCompletion(int status) {
                        told.add(run(required(form, notes().add("b"))));
                        told.add(run(required(form, notes().add("c"))));
                        told.add(run(annotated().mandatory(notes().add("refused"))));
                    }
                }));

        application()
                .getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> run(listen).getOrThrow());

        assertThat(told).extracting(Result::isSuccess).containsExactly(true, false, true, true, false);
        assertThat(rows()).containsExactly("a", "b", "c");
    }

    private Effect<Object, Unit> publish(Object event) {
        return Effect.perform(() -> application().publishEvent(event));
    }
}
