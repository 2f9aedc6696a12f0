package dev.fpspring.di;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Managed;
import dev.fpspring.effect.RunHandle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ConcurrentInjectionTest {

    private final Token<String> a = Token.of("a", String.class);
    private final Token<String> b = Token.of("b", String.class);
    private final Token<String> c = Token.of("c", String.class);
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch proceed = new CountDownLatch(1);
    private final AtomicInteger made = new AtomicInteger();
    private final AtomicInteger released = new AtomicInteger();

    private final Effect<Object, String> slow = Effect.attempt(() -> {
        int attempt = made.incrementAndGet();
        started.countDown();
        proceed.await();
        return "attempt " + attempt;
    });

    private final Managed<Object, String> resource =
            Managed.of(slow, (value, outcome) -> Effect.succeed(released.incrementAndGet()));

    private static String failureOf(Result<?> result) {
        return result.fold(Exception::getMessage, value -> "succeeded with " + value);
    }

    /** Returns once the run is blocked in the injector. */
    private static RunHandle<String> waiter(Token<String> token, Injector injector) {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        RunHandle<String> handle = Effect.attempt(() -> thread.complete(Thread.currentThread()))
                .then(token.resolve())
                .runAsync(injector);
        while (thread.join().getState() != Thread.State.WAITING
                && thread.join().getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return handle;
    }

    @Test
    void concurrentCallersShareOneValue() throws Exception {
        Injector injector = Injector.of(Provider.of(a, slow), Provider.of(b, a, Effect::succeed));
        List<RunHandle<String>> callers = Stream.of(a, b, a, b, a, b)
                .map(token -> waiter(token, injector))
                .toList();
        proceed.countDown();

        for (RunHandle<String> caller : callers) {
            assertThat(caller.await()).isEqualTo(Result.success("attempt 1"));
        }
        assertThat(made).hasValue(1);
    }

    @Test
    void aWaiterTakesOverFromACancelledMakerAndACancelledWaiterDisturbsNobody() throws Exception {
        Injector injector = Injector.of(Provider.of(a, slow));
        RunHandle<String> maker = a.resolve().runAsync(injector);
        started.await();
        RunHandle<String> impatient = waiter(a, injector);
        RunHandle<String> patient = waiter(a, injector);

        impatient.cancel();
        assertThat(failureOf(impatient.await())).isEqualTo("The run was cancelled");
        maker.cancel();
        assertThat(failureOf(maker.await())).isEqualTo("The run was cancelled");
        proceed.countDown();

        assertThat(patient.await()).isEqualTo(Result.success("attempt 2"));
    }

    @Test
    void aResourceThatIsAcquiredDespiteCancellationIsKeptAndReleasedOnce() throws Exception {
        Injector injector = Injector.of(Provider.managed(a, resource));
        RunHandle<String> maker = a.resolve().runAsync(injector);
        started.await();
        maker.cancel();
        proceed.countDown();
        Result<String> unused = maker.await();

        assertThat(a.resolve().run(injector)).isEqualTo(Result.success("attempt 1"));
        assertThat(released).hasValue(0);
        injector.close();
        assertThat(released).hasValue(1);
    }

    @Test
    void aResourceThatIsReadyAfterCloseIsReleasedAtOnce() throws Exception {
        Injector injector = Injector.of(Provider.managed(a, resource));
        RunHandle<String> maker = a.resolve().runAsync(injector);
        started.await();
        injector.close();
        proceed.countDown();

        assertThat(failureOf(maker.await())).contains("was closed while it opened a resource");
        assertThat(released).hasValue(1);
    }

    @RepeatedTest(20)
    void twoThreadsThatEnterACycleFromOppositeEndsBothFail() throws Exception {
        CyclicBarrier bothInside = new CyclicBarrier(2);
        Injector injector = Injector.of(
                Provider.of(
                        a, b.lazy(), other -> Effect.attempt(bothInside::await).then(other)),
                Provider.of(
                        b, a.lazy(), other -> Effect.attempt(bothInside::await).then(other)));
        RunHandle<String> first = a.resolve().runAsync(injector);
        RunHandle<String> second = b.resolve().runAsync(injector);

        assertThat(List.of(failureOf(first.await()), failureOf(second.await())))
                .allSatisfy(message -> assertThat(message).containsAnyOf("cycle: a -> b -> a.", "cycle: b -> a -> b."));
    }

    @Test
    void aCycleIsFoundWhenAProviderRunsItsLazyDependencyOnAnotherThread() {
        Injector injector = Injector.of(
                Provider.of(
                        a,
                        b.lazy(),
                        other -> Effect.attempt(
                                () -> other.runAsync(Unit.INSTANCE).await().getOrThrow())),
                Provider.of(b, c, Effect::succeed),
                Provider.of(c, a, Effect::succeed));

        assertThat(failureOf(a.resolve().run(injector))).contains("cycle: a -> b -> c -> a.");
    }

    @Test
    void aCycleIsFoundThroughAFallbackThatComesBack() {
        AtomicReference<Injector> injector = new AtomicReference<>();
        injector.set(Injector.of(
                List.of(Provider.of(a, b, Effect::succeed)),
                token -> Optional.of(() -> a.resolve().run(injector.get()).getOrThrow())));

        assertThat(failureOf(a.resolve().run(injector.get()))).contains("cycle: a -> b -> a.");
    }

    @Test
    void aCycleIsFoundInAParallelBranchOfAProvider() {
        AtomicReference<Injector> injector = new AtomicReference<>();
        CyclicBarrier apart = new CyclicBarrier(2);
        Thread maker = Thread.currentThread();
        Effect<Object, String> branch = Effect.attempt(apart::await)
                .flatMap(arrival -> maker.equals(Thread.currentThread())
                        ? Effect.succeed("")
                        : injector.get().resolve(a));
        injector.set(Injector.of(Provider.of(a, Effect.zipPar(branch, branch, String::concat))));

        assertThat(failureOf(a.resolve().run(injector.get()))).contains("cycle: a -> a.");
    }
}
