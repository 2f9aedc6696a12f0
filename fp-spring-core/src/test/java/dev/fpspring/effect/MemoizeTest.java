package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.error;
import static dev.fpspring.effect.Runs.hang;
import static dev.fpspring.effect.Runs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;

import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.State;
import dev.fpspring.data.Unit;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class MemoizeTest {

    private final AtomicInteger runs = new AtomicInteger();
    private final CountDownLatch started = new CountDownLatch(1);

    /** Starts a run, and returns once that run waits. */
    private static <A> RunHandle<A> waiter(Effect<Object, A> effect) {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        RunHandle<A> handle = Effect.succeed(thread)
                .peek(future -> future.complete(Thread.currentThread()))
                .then(effect)
                .runAsync(Unit.INSTANCE);
        while (thread.join().getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        return handle;
    }

    @Test
    void concurrentCallersShareOneRun() throws InterruptedException {
        Effect<Object, Integer> shared =
                Effect.attempt(runs::incrementAndGet).peek(n -> started.await()).memoize();
        List<RunHandle<Integer>> handles = List.of(waiter(shared), waiter(shared), waiter(shared));

        started.countDown();
        for (RunHandle<Integer> handle : handles) {
            assertThat(handle.await()).isEqualTo(Result.success(1));
        }
        assertThat(value(shared)).isEqualTo(1);
    }

    @Test
    void theWaitersOfACancelledRunCarryOn() throws InterruptedException {
        Effect<Object, Integer> shared = Effect.attempt(runs::incrementAndGet)
                .tap(n -> n == 1 ? hang(started) : Effect.unit())
                .memoize();
        RunHandle<Integer> owner = shared.runAsync(Unit.INSTANCE);
        started.await();
        RunHandle<Integer> waiter = waiter(shared);

        owner.cancel();
        assertThat(error(owner.await())).isInstanceOf(EffectCancelledException.class);
        assertThat(waiter.await()).isEqualTo(Result.success(2));
    }

    @Test
    void aFailureIsNotRememberedAndALaterContextIsIgnored() {
        Effect<String, Integer> parsed =
                Effect.using(String.class, Integer::parseInt).memoize();

        assertThat(error(parsed.run("x"))).isInstanceOf(NumberFormatException.class);
        assertThat(List.of(parsed.run("1"), parsed.run("2"))).containsOnly(Result.success(1));
    }

    @Test
    void needingItsOwnValueFailsInsteadOfHanging() {
        AtomicReference<Effect<Object, Object>> self = new AtomicReference<>();
        self.set(Effect.defer(self::get).memoize());

        assertThat(error(self.get())).hasMessageContaining("needs its own value");
    }

    @Test
    void aRefLosesNoUpdate() {
        Ref<Integer> ref = Ref.of(0);

        assertThat(value(Effect.traversePar(Collections.nCopies(50_000, 1), 4, one -> ref.modify(n -> n + one))
                        .then(ref.get())))
                .isEqualTo(50_000);
        assertThatObject(value(ref.set(1)
                        .then(ref.transition(State.step(n -> Pair.of(n + 1, "was " + n))))
                        .bind(was -> ref.get(), Pair::of)))
                .isEqualTo(Pair.of("was 1", 2));
    }
}
