package dev.fpspring.effect;

import static dev.fpspring.effect.Runs.LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.State;
import dev.fpspring.function.CheckedFunction;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class StackSafetyTest {

    private static final int STEPS = 1_000_000;
    private static final List<Integer> ITEMS = Collections.nCopies(STEPS, 1);

    private static <A> A onSmallStack(Callable<A> work) throws Exception {
        FutureTask<A> task = new FutureTask<>(work);
        new Thread(null, task, "small-stack", 256 * 1024).start();
        return task.get();
    }

    private static void assertCounts(int steps, Effect<Object, Integer> effect) throws Exception {
        assertThat(onSmallStack(() -> Runs.value(effect))).isEqualTo(steps);
    }

    private static void assertNests(int steps, UnaryOperator<Effect<Object, Integer>> addOne) throws Exception {
        Effect<Object, Integer> effect = Effect.succeed(0);
        for (int i = 0; i < steps; i++) {
            effect = addOne.apply(effect);
        }
        assertCounts(steps, effect);
    }

    private static Effect<Object, Integer> countUp(int n, int limit) {
        return n == limit ? Effect.succeed(n) : Effect.succeed(n + 1).flatMap(next -> countUp(next, limit));
    }

    private static Effect<Object, Integer> deferred(int left) {
        return left == 0
                ? Effect.succeed(0)
                : Effect.defer(() -> deferred(left - 1)).map(n -> n + 1);
    }

    private static Effect<Object, Integer> recovering(int n, Exception error) {
        return n == STEPS
                ? Effect.succeed(n)
                : Effect.<Object, Integer>fail(error).recoverWith(Exception.class, e -> recovering(n + 1, e));
    }

    private static Effect<Object, Integer> shrinkingTimeouts(int left) {
        return left == 0
                ? Effect.succeed(0)
                : Effect.defer(() -> shrinkingTimeouts(left - 1))
                        .map(n -> n + 1)
                        .timeout(LONG.plusSeconds(left));
    }

    @Test
    void leftNested() throws Exception {
        assertNests(STEPS, effect -> effect.flatMap(n -> Effect.succeed(n + 1)));
    }

    @Test
    void rightNested() throws Exception {
        assertCounts(STEPS, countUp(0, STEPS));
    }

    @Test
    void mapOnly() throws Exception {
        assertNests(STEPS, effect -> effect.map(n -> n + 1));
    }

    @Test
    void throughRecoverWith() throws Exception {
        assertCounts(STEPS, recovering(0, new IOException()));
        assertNests(STEPS, effect -> effect.map(n -> n + 1).recoverWith(Exception.class, Effect::fail));
    }

    @Test
    void throughDefer() throws Exception {
        assertCounts(STEPS, deferred(STEPS));
    }

    @Test
    void throughLocal() throws Exception {
        assertNests(STEPS, effect -> effect.map(n -> n + 1).local(context -> context));
    }

    @Test
    void throughTraverse() throws Exception {
        assertCounts(STEPS, Effect.traverse(ITEMS, Effect::succeed).map(List::size));
        assertNests(STEPS, effect -> Effect.traverse(List.of(1), one -> effect).map(all -> all.get(0) + 1));
    }

    @Test
    void throughBracketTimeoutAndLogEntryExit() throws Exception {
        assertNests(
                STEPS,
                effect -> Effect.bracket(
                        Effect.succeed(1), one -> effect.map(n -> n + one), (one, outcome) -> Effect.unit()));
        assertNests(STEPS, effect -> effect.map(n -> n + 1).timeout(LONG).logEntryExit("step", Level.TRACE));
        assertCounts(100_000, shrinkingTimeouts(100_000));
    }

    @Test
    void throughZipPar() throws Exception {
        Effect<Object, Integer> sum = Effect.succeed(0);
        for (int i = 0; i < 100_000; i++) {
            sum = Effect.zipPar(sum, Effect.succeed(1), Integer::sum);
        }
        Effect<Object, Integer> nested = sum;
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try {
            assertThat(onSmallStack(
                            () -> EffectRunner.builder().executor(pool).build().run(nested)))
                    .isEqualTo(Result.success(100_000));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void throughTailRecRetryAndManaged() throws Exception {
        assertCounts(STEPS, Effect.tailRec(0, n -> Effect.succeed(n == STEPS ? Either.right(n) : Either.left(n + 1))));
        IOException error = new IOException();
        assertCounts(
                STEPS,
                Ref.of(0)
                        .modify(n -> n + 1)
                        .filter(n -> n == STEPS, n -> error)
                        .retry(Schedule.constant(Duration.ZERO)));
        Managed<Object, Integer> managed = Managed.of(Effect.succeed(0), (n, outcome) -> Effect.unit());
        for (int i = 0; i < 100_000; i++) {
            managed = managed.flatMap(n -> Managed.of(Effect.succeed(n + 1), (m, outcome) -> Effect.unit()));
        }
        assertCounts(100_000, managed.use(Effect::succeed));
    }

    @Test
    void state() throws Exception {
        State<Integer, Integer> count = State.traverse(ITEMS, one -> State.<Integer>modify(n -> n + one))
                .then(State.get());
        for (int i = 0; i < STEPS; i++) {
            count = count.map(n -> n + 1);
        }
        State<Integer, Integer> all = count;

        assertThat(onSmallStack(() -> all.run(0))).isEqualTo(Pair.of(STEPS, 2 * STEPS));
    }

    @Test
    void aLoopOfAHundredMillionStepsFitsA64MegabyteHeap() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx64m", "-Xss256k", "-cp", System.getProperty("java.class.path"), Loop.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(process.inputReader().lines()).contains("Success[value=100000000]");
        assertThat(process.waitFor()).isZero();
    }

    static final class Loop {

        public static void main(String[] arguments) {
            System.out.println(Runs.run(countUp(0, 100_000_000)));
        }
    }

    @Test
    void aLoopOfStepsFailsAndIsCancelledAtAnyDepth() {
        Exception outage = new IllegalStateException();
        assertThat(Runs.error(countFrom(0, n -> n == 100_000 ? Effect.fail(outage) : null)))
                .isSameAs(outage);
        assertThat(Runs.error(countFrom(0, n -> {
                    if (n == 100_000) {
                        throw outage;
                    }
                    return null;
                })))
                .isSameAs(outage);
        assertThat(Runs.value(countFrom(0, n -> n == 100_000 ? Effect.attempt(() -> n) : null)))
                .isEqualTo(100_000);
        assertThat(Runs.error(countFrom(0, n -> null).timeout(Duration.ofMillis(20))))
                .isInstanceOf(EffectTimeoutException.class);
    }

    private static Effect<Object, Integer> countFrom(int n, CheckedFunction<Integer, Effect<Object, Integer>> end) {
        return Effect.attempt(() -> n + 1).flatMap(next -> {
            Effect<Object, Integer> last = end.apply(next);
            return last == null ? countFrom(next, end) : last;
        });
    }
}
