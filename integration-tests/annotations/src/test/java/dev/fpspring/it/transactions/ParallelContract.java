package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Parallel operators inside a transaction. */
interface ParallelContract extends DatabaseFixture {

    @ParameterizedTest
    @EnumSource
    default void parallelBranchesStayOnTheThreadAndRollBackTogether(Form form) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        List<String> texts = IntStream.range(0, 20).mapToObj(Integer::toString).toList();
        Effect<Object, Unit> effect = required(
                form,
                Effect.zipPar(
                                notes().add("a"),
                                Effect.traversePar(
                                        texts,
                                        4,
                                        text -> notes().add(text).peek(unit -> threads.add(Thread.currentThread()))),
                                Pair::of)
                        .then(Effect.fail(new IOException())));

        assertThat(failureOf(run(effect))).isInstanceOf(IOException.class);
        assertThat(failureOf(effect.run(Unit.INSTANCE))).as("without a runner").isInstanceOf(IOException.class);

        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    default void raceFailsWithAClearMessage(Form form) {
        assertThat(failureOf(run(required(form, race()))))
                .hasMessageContainingAll("race cannot run inside a transaction", "allowForking()");
    }

    @ParameterizedTest
    @EnumSource
    default void allowForkingLetsBranchesMeetOnTwoThreads(Form form) {
        CyclicBarrier meeting = new CyclicBarrier(2);
        Effect<Object, Integer> meet = Effect.attempt(() -> meeting.await(10, TimeUnit.SECONDS));

        assertThat(run(required(form, Effect.zipPar(meet, meet, Integer::sum).allowForking())))
                .isEqualTo(Result.success(1));
    }

    @ParameterizedTest
    @EnumSource
    default void leaveToForkDoesNotReachIntoANewTransaction(Form form) {
        assertThat(failureOf(run(required(form, requiresNew(form, race()).allowForking()))))
                .hasMessageContaining("race cannot run");
        assertThat(run(required(
                        form, requiresNew(form, Effect.unit()).then(race()).allowForking())))
                .isEqualTo(Result.success(1));
    }

    @Test
    default void aTransactionOfPlainCodeConfinesTheEffectsThatItRuns() throws Exception {
        assertThat(failureOf(annotated().plain(() -> run(race())))).hasMessageContaining("race cannot run");
    }

    @Test
    default void aSuspendedTransactionConfinesNothing() {
        assertThat(run(annotated().required(annotated().notSupported(race())))).isEqualTo(Result.success(1));
    }

    private Effect<Object, Integer> race() {
        return Effect.race(Effect.succeed(1), Effect.never());
    }
}
