package dev.fpspring.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Managed;
import dev.fpspring.effect.Schedule;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EffectStreamTest {
    private final IOException boom = new IOException("boom");
    private final List<String> events = new ArrayList<>();

    private static <A> Result<List<A>> all(EffectStream<Object, A> stream) {
        return stream.toList().run(Unit.INSTANCE);
    }

    private static EffectStream<Object, Integer> naturals() {
        return EffectStream.emitting(Object.class, (context, sink) -> {
            for (int n = 0; ; n++) {
                sink.emit(n);
            }
        });
    }

    private Effect<Object, Unit> note(String event) {
        return Effect.perform(() -> events.add(event));
    }

    private Effect<Object, Unit> noting(Effect<Object, Unit> consumption) {
        return consumption.logEntryExit(
                () -> events.add("begin"), (begun, outcome) -> events.add(outcome.isSuccess() ? "commit" : "rollback"));
    }

    /** A pipeline and its model. Each call of a function is a point at which it can be made to fail. */
    private final class Pipeline {
        final Deque<Integer> open = new ArrayDeque<>();
        final AtomicInteger points = new AtomicInteger();
        EffectStream<Object, Integer> stream;
        Stream<Integer> model;
        int failAt = -1;
        boolean hasWithin;

        Pipeline(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Integer> items = random.ints(random.nextInt(12), 0, 20).boxed().toList();
            stream = switch (random.nextInt(3)) {
                case 0 -> EffectStream.fromIterable(items);
                case 1 ->
                    EffectStream.fromStream(Effect.attempt(() -> {
                        open.push(-1);
                        return items.stream()
                                .map(this::point)
                                .onClose(() -> assertThat(open.pop()).isEqualTo(-1));
                    }));
                default ->
                    EffectStream.emitting(
                            Object.class, (context, sink) -> items.forEach(item -> sink.emit(point(item))));
            };
            model = items.stream();
            for (int step = random.nextInt(7); step > 0; step--) {
                add(random.nextInt(13), 1 + random.nextInt(5), step);
            }
        }

        int point(int value) {
            if (points.getAndIncrement() == failAt) {
                return Result.<Integer>failure(boom).getOrThrow();
            }
            return value;
        }

        Managed<Object, Integer> resource(int id) {
            return Managed.of(
                    Effect.perform(() -> open.push(id)).as(id),
                    (held, outcome) ->
                            Effect.perform(() -> assertThat(open.pop()).isEqualTo(id)));
        }

        void add(int operator, int k, int id) {
            EffectStream<Object, Integer> before = stream;
            switch (operator) {
                case 0 -> set(before.map(n -> point(n + k)), model.map(n -> n + k));
                case 1 -> set(before.filter(n -> point(n) % 3 != 0), model.filter(n -> n % 3 != 0));
                case 2 -> set(before.take(k + 1L), model.limit(k + 1L));
                case 3 -> set(before.drop(k - 1L), model.skip(k - 1L));
                case 4 -> set(before.takeWhile(n -> point(n) != k), model.takeWhile(n -> n != k));
                case 5 ->
                    set(
                            before.flatMap(n -> EffectStream.fromManaged(resource(100 + id))
                                    .flatMap(held -> EffectStream.of(n, point(k)))),
                            model.flatMap(n -> Stream.of(n, k)));
                case 6 -> set(before.mapEffect(n -> Effect.attempt(() -> point(n * 2))), model.map(n -> n * 2));
                case 7 -> set(before.mapPar(k, n -> Effect.attempt(() -> point(n + 1))), model.map(n -> n + 1));
                case 8 -> set(before.concat(EffectStream.of(k, k)), Stream.concat(model, Stream.of(k, k)));
                case 9 -> set(EffectStream.fromManaged(resource(id)).flatMap(held -> before), model);
                case 10 -> {
                    AtomicInteger sum = new AtomicInteger();
                    set(before.scan(0, (total, n) -> total + point(n)), model.map(sum::addAndGet));
                }
                case 11 -> {
                    List<Integer> items = model.toList();
                    AtomicInteger handed = new AtomicInteger();
                    boolean cutByWithin = hasWithin;
                    set(
                            before.batch(k).flatMap(batch -> {
                                assertThat(point(batch.size())).isBetween(1, k);
                                if (failAt < 0 && !cutByWithin) {
                                    assertThat(batch).hasSize(Math.min(k, items.size() - handed.getAndAdd(k)));
                                }
                                return EffectStream.fromIterable(batch);
                            }),
                            items.stream());
                }
                default -> {
                    hasWithin = true;
                    set(
                            before.within(consumption -> resource(200 + id).use(held -> consumption))
                                    .tap(n -> Effect.attempt(() -> point(n))),
                            model);
                }
            }
        }

        void set(EffectStream<Object, Integer> stream, Stream<Integer> model) {
            this.stream = stream;
            this.model = model;
        }
    }

    @Test
    void pipelinesAgreeWithJavasStreamsAndReleaseInOrderWhereverTheyFail() {
        int faults = 0;
        for (long seed = 0; seed < 1500; seed++) {
            Pipeline pipeline = new Pipeline(seed);
            List<Integer> expected = pipeline.model.toList();
            assertThat(all(pipeline.stream)).as("seed %d", seed).isEqualTo(Result.success(expected));
            for (int point = pipeline.points.get() - 1; point >= 0; point--, faults++) {
                pipeline.points.set(0);
                pipeline.failAt = point;
                List<Integer> seen = new ArrayList<>();

                assertThat(pipeline.stream
                                .forEach(n -> Effect.attempt(() -> seen.add(n)))
                                .run(Unit.INSTANCE))
                        .as("seed %d, point %d", seed, point)
                        .isEqualTo(Result.failure(boom));
                assertThat(seen).as("seed %d", seed).isEqualTo(expected.subList(0, seen.size()));
                assertThat(pipeline.open).as("seed %d", seed).isEmpty();
            }
        }
        assertThat(faults).isGreaterThan(5000);
    }

    @Test
    void aProducerCannotSwallowTheStopOrTheConsumersFailure() {
        EffectStream<Object, Integer> stubborn = EffectStream.emitting(Object.class, Integer.class, (context, sink) -> {
                    while (true) {
                        try {
                            sink.emit(1);
                        } catch (Exception swallowed) {
                            events.add("caught");
                        }
                    }
                })
                .within(consumption -> consumption.orElse(Effect.unit()))
                .recoverWith(Exception.class, error -> EffectStream.of(2));

        assertThat(all(stubborn.take(2))).isEqualTo(Result.success(List.of(1, 1)));
        assertThat(stubborn.forEach(n -> Effect.fail(boom)).run(Unit.INSTANCE)).isEqualTo(Result.failure(boom));
        assertThat(events).isEmpty();
    }

    @Test
    void aJavaStreamCannotSwallowTheConsumersFailure() {
        EffectStream<Object, Integer> lenient =
                EffectStream.fromStream(Effect.attempt(() -> Stream.of("1", "x", "2", "3")
                        .<Integer>mapMulti((text, next) -> {
                            try {
                                next.accept(Integer.parseInt(text));
                            } catch (Exception skipped) {
                                events.add("skipped " + text);
                            }
                        })));

        assertThat(lenient.forEach(n -> n == 2 ? Effect.fail(boom) : note("took " + n))
                        .run(Unit.INSTANCE))
                .isEqualTo(Result.failure(boom));
        assertThat(events).containsExactly("took 1", "skipped x");
    }

    @Test
    void aFailureOfTheProducerCanBeRecovered() {
        assertThat(all(EffectStream.of(1)
                        .concat(EffectStream.fromEffect(Effect.fail(boom)))
                        .recoverWith(IOException.class, error -> EffectStream.of(2))))
                .isEqualTo(Result.success(List.of(1, 2)));
    }

    @Test
    void anEarlyStopIsASuccessAndTheLastBatchIsInside() {
        assertThat(naturals()
                        .within(this::noting)
                        .take(3)
                        .batch(2)
                        .forEach(batch -> note(batch.toString()))
                        .run(Unit.INSTANCE)
                        .isSuccess())
                .isTrue();
        assertThat(naturals()
                        .within(this::noting)
                        .forEach(n -> Effect.fail(boom))
                        .run(Unit.INSTANCE)
                        .isFailure())
                .isTrue();

        assertThat(events).containsExactly("begin", "[0, 1]", "[2]", "commit", "begin", "rollback");
    }

    @Test
    void aRetryReplaysElements() {
        AtomicInteger attempts = new AtomicInteger();
        EffectStream<Object, Integer> flaky = EffectStream.of(1, 2)
                .tap(n -> n == 2 && attempts.incrementAndGet() == 1 ? Effect.fail(boom) : Effect.unit());

        assertThat(all(flaky.within(consumption -> consumption.retry(Schedule.constant(Duration.ZERO)))))
                .isEqualTo(Result.success(List.of(1, 1, 2)));
    }

    @Test
    void aTimeoutStopsAProducerThatNeverBlocks() {
        assertThatThrownBy(naturals()
                        .ensuring(note("closed"))
                        .fold(0, Integer::sum)
                        .timeout(Duration.ofMillis(100))
                        .run(Unit.INSTANCE)::getOrThrow)
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(events).containsExactly("closed");
    }

    @Test
    void aProducerThatSwallowsItsInterruptHasNotFinished() {
        EffectStream<Object, Integer> quiet = EffectStream.emitting(Object.class, (context, sink) -> {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException swallowed) {
                events.add("gave up");
            }
        });

        assertThatThrownBy(quiet.toList().timeout(Duration.ofMillis(50)).run(Unit.INSTANCE)::getOrThrow)
                .isInstanceOf(EffectTimeoutException.class);
    }

    @Test
    void anIteratorThatEndsAtAnInterruptHasNotFinished() {
        Iterable<Integer> quiet = () -> Stream.iterate(0, n -> n < 2 || pauseUntilInterrupted(), n -> n + 1)
                .iterator();

        for (EffectStream<Object, Integer> stream : List.<EffectStream<Object, Integer>>of(
                EffectStream.fromIterable(quiet),
                EffectStream.fromStream(Effect.attempt(() -> StreamSupport.stream(quiet.spliterator(), false))))) {
            assertThatThrownBy(stream.toList().timeout(Duration.ofMillis(100)).run(Unit.INSTANCE)::getOrThrow)
                    .isInstanceOf(EffectTimeoutException.class);
        }
    }

    private static boolean pauseUntilInterrupted() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        return false;
    }

    @Test
    void aJavaStreamIsReadNoFurtherThanItIsConsumed() {
        AtomicInteger made = new AtomicInteger();
        Effect<Object, Stream<Integer>> open = Effect.attempt(() -> Stream.of(1, 2)
                .parallel()
                .flatMap(n -> Stream.generate(made::incrementAndGet).limit(1000).onClose(() -> events.add("closed"))));

        assertThat(all(EffectStream.fromStream(open).take(2))).isEqualTo(Result.success(List.of(1, 2)));
        assertThat(made).hasValue(2);
        assertThat(events).containsExactly("closed");
    }

    @Test
    void aSinkOutOfItsPlaceFailsClearly() {
        List<Sink<Integer>> kept = new ArrayList<>();

        assertThatThrownBy(all(EffectStream.emitting(Object.class, Integer.class, (context, sink) -> {
                    kept.add(sink);
                    CompletableFuture.runAsync(() -> sink.emit(1)).get();
                }))::getOrThrow)
                .hasMessageContaining("from another thread");
        assertThatThrownBy(() -> kept.get(0).emit(1)).hasMessageContaining("after its producer had ended");
    }

    @Test
    void mapParOverlapsUpToItsConcurrencyButNotInATransaction() {
        CyclicBarrier three = new CyclicBarrier(3);
        AtomicInteger produced = new AtomicInteger();
        assertThat(all(naturals()
                        .map(n -> produced.incrementAndGet())
                        .mapPar(3, n -> Effect.attempt(three::await).as(n))
                        .take(4)))
                .isEqualTo(Result.success(List.of(1, 2, 3, 4)));
        assertThat(produced).hasValue(6);

        EffectRunner runner = EffectRunner.builder()
                .currentTransaction(() -> events.contains("begin") && !events.contains("commit") ? "one" : null)
                .build();
        assertThat(runner.run(naturals()
                                .take(5)
                                .within(this::noting)
                                .mapPar(
                                        3,
                                        n -> Effect.attempt(Thread::currentThread)
                                                .delay(Duration.ofMillis(5)))
                                .toList())
                        .getOrThrow())
                .containsOnly(Thread.currentThread());
    }

    @Test
    void aPageIsFetchedOnlyWhenItIsNeeded() {
        EffectStream<Object, Integer> pages = EffectStream.paged(
                0,
                from -> note("page " + from).as(List.of(from, from + 1)),
                page -> page,
                page -> Optional.of(page.get(1) + 1).filter(from -> from < 6));

        assertThat(all(pages.take(4))).isEqualTo(Result.success(List.of(0, 1, 2, 3)));
        assertThat(events).containsExactly("page 0", "page 2");
        assertThat(all(pages).getOrThrow()).hasSize(6);
    }

    @Test
    void manyStreamsConcatenateInConstantStack() {
        EffectStream<Object, Long> joined = EffectStream.ticks(Duration.ZERO).take(2);
        for (int i = 0; i < 100_000; i++) {
            joined = joined.concat(EffectStream.of(1L));
        }

        assertThat(joined.fold(0L, Long::sum).run(Unit.INSTANCE)).isEqualTo(Result.success(100_001L));
    }

    interface HasText {
        String text();
    }

    interface HasCount {
        int count();
    }

    record Both(String text, int count) implements HasText, HasCount {}

    @Test
    void aChainNeedsWhatItsPartsNeedAndEachPartKeepsItsContext() {
        EffectStream<Both, String> stream = EffectStream.emitting(
                        HasText.class, String.class, (context, sink) -> sink.emit(context.text()))
                .mapEffect(text -> Effect.using(HasCount.class, context -> text.repeat(context.count())));
        EffectStream<Both, String> inOther = stream.within(consumption -> consumption.provide(new Both("b", 1)));

        assertThat(stream.toList().run(new Both("a", 2))).isEqualTo(Result.success(List.of("aa")));
        assertThat(inOther.flatMap(text -> stream.map(text::concat)).toList().run(new Both("a", 2)))
                .isEqualTo(Result.success(List.of("baa")));
    }
}
