package dev.fpspring.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Monoid;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Unit;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Runs a {@link Tree} as an effect, and records what the run did. It is the run's clock, to fire timeouts on cue. */
final class TreeRun implements EffectClock {

    private static final long FOREVER = Duration.ofDays(1).toNanos();
    private static final RunKey<Integer> KEY = RunKey.of("key");

    final List<Integer> trace = Collections.synchronizedList(new ArrayList<>());
    final Queue<AtomicInteger> releasesPerResource = new ConcurrentLinkedQueue<>();
    final AtomicInteger liveBranches = new AtomicInteger();
    final Map<Long, Runnable> timers = new ConcurrentHashMap<>();

    String outcome(Tree tree, EffectRunner.Builder runner) {
        try {
            return runner.clock(this)
                    .build()
                    .run(effect(tree))
                    .fold(
                            error ->
                                    error instanceof EffectTimeoutException || error instanceof EffectCancelledException
                                            ? "stopped"
                                            : error.getMessage(),
                            value -> "value " + value);
        } catch (LinkageError fatal) {
            return fatal.getMessage();
        }
    }

    private Effect<Object, Integer> effect(Tree tree) {
        int id = tree.id();
        List<Effect<Object, Integer>> all =
                tree.children().stream().map(this::effect).toList();
        Effect<Object, Integer> a = all.isEmpty() ? null : all.get(0);
        Effect<Object, Integer> b = all.size() < 2 ? null : all.get(1);
        Schedule onceMore = Schedule.constant(Duration.ZERO).maxRetries(1);
        return switch (tree.op()) {
            case SUCCEED -> Effect.succeed(id);
            case WORK -> Effect.perform(() -> trace.add(id)).as(id);
            case FAIL -> Effect.defer(() -> Effect.fail(new IOException("failure " + id)));
            case FATAL ->
                Effect.attempt(() -> {
                    throw new LinkageError("fatal " + id);
                });
            case FIRE ->
                Effect.perform(() -> timers.getOrDefault(FOREVER - tree.target(), () -> {})
                                .run())
                        .as(id);
            case SLEEP -> Effect.sleep(Duration.ofNanos(id * 200L)).as(id);
            case BLOCK ->
                Effect.attempt(() -> new CountDownLatch(1).await(20L * (id % 10), TimeUnit.MICROSECONDS))
                        .as(id);
            case FUTURE -> Effect.fromFuture(() -> CompletableFuture.completedFuture(id));
            case INTERRUPT ->
                Effect.perform(() -> Thread.currentThread().interrupt()).as(id);
            case MAP -> a.map(n -> n + 1);
            case DEEP ->
                Stream.iterate(a, effect -> effect.map(n -> n))
                        .skip(100)
                        .findFirst()
                        .orElseThrow();
            case TIMEOUT -> a.timeout(Duration.ofNanos(FOREVER - id));
            case UNCANCELLABLE -> a.uncancellable();
            case RETRY -> a.retry(onceMore);
            case REPEAT -> a.repeat(onceMore);
            case AROUND -> a.around(Callable::call);
            case LOCAL -> a.local(context -> id);
            case SCOPED -> a.scoped(KEY, id).withLogger(EnabledLogger.INSTANCE);
            case LOG -> a.tapSLog("tap").logEntryExit("node");
            case MEMOIZE -> Effect.defer(a::memoize);
            case FLAT_MAP -> a.flatMap(n -> b.map(m -> n + m));
            case RECOVER -> a.orElse(b);
            case TAP_FAILURE -> a.tapFailure(error -> b);
            case ENSURING -> a.ensuring(b);
            case GEN -> Effect.gen(Object.class, steps -> steps.bind(a) + steps.bind(b));
            case ZIP -> Effect.zip(a, b, Integer::sum);
            case TAIL_REC -> Effect.tailRec(-1, n -> n < 0 ? a.map(Either::left) : b.map(m -> Either.right(n + m)));
            case TRAVERSE -> Effect.sequence(all).map(Monoid.intSum()::combineAll);
            case BRACKET ->
                Effect.bracket(
                        a.map(this::acquire),
                        held -> b.map(m -> held.second() + m),
                        (held, outcome) -> release(held).then(all.get(2)));
            case MANAGED ->
                Managed.of(
                                a.map(this::acquire),
                                (held, outcome) -> release(held).then(all.get(2)))
                        .use(held -> b.map(m -> held.second() + m));
            case REAL_TIMEOUT -> a.timeout(Duration.ofNanos(1 + id * 1_000L));
            case RACE_WITH_NEVER ->
                id % 2 == 0
                        ? Effect.race(branch(a), branch(Effect.never()))
                        : Effect.race(branch(Effect.never()), branch(a));
            case RACE -> Effect.race(branch(a), branch(b));
            case ZIP_PAR -> Effect.zipPar(branch(a), branch(b), Integer::sum);
            case TRAVERSE_PAR -> Effect.traversePar(all, 3, this::branch).map(Monoid.intSum()::combineAll);
        };
    }

    private Effect<Object, Integer> branch(Effect<Object, Integer> body) {
        return body.logEntryExit(liveBranches::incrementAndGet, (entered, outcome) -> liveBranches.decrementAndGet());
    }

    private Pair<AtomicInteger, Integer> acquire(int value) {
        AtomicInteger releases = new AtomicInteger();
        releasesPerResource.add(releases);
        return Pair.of(releases, value);
    }

    private Effect<Object, Unit> release(Pair<AtomicInteger, Integer> held) {
        return Effect.perform(() -> {
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            held.first().incrementAndGet();
        });
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    @Override
    public Instant now() {
        return Instant.EPOCH;
    }

    @Override
    public Run.Registration schedule(long delayNanos, Runnable task) {
        if (delayNanos < FOREVER / 2) {
            return EffectClock.system().schedule(Math.min(delayNanos, 500_000), task);
        }
        timers.put(delayNanos, task);
        return () -> timers.remove(delayNanos);
    }

    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        EffectClock.system().await(latch, timeoutNanos);
    }
}
