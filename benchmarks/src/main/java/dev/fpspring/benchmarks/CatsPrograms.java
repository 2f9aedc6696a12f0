package dev.fpspring.benchmarks;

import cats.effect.IO;
import cats.effect.IO$;
import cats.effect.unsafe.IORuntime;
import cats.effect.unsafe.IORuntime$;
import cats.effect.unsafe.IORuntimeConfig;
import java.util.List;
import java.util.function.Supplier;
import scala.concurrent.ExecutionContext;
import scala.concurrent.duration.FiniteDuration;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** For sequential programs, the runtime computes on the calling thread, so that Cats Effect is not charged for a hop to its pool. */
final class CatsPrograms extends Programs {

    private static final FiniteDuration TIME_LIMIT = FiniteDuration.fromNanos(LIMIT.toNanos());
    private static final scala.collection.immutable.List<Integer> LIST =
            CollectionConverters.asScala(ITEMS).toList();
    private static final IORuntime RUNTIME = IORuntime$.MODULE$.apply(
            ExecutionContext.parasitic$.MODULE$,
            ExecutionContext.parasitic$.MODULE$,
            IORuntime$.MODULE$.createDefaultScheduler("cats-timer")._1(),
            () -> BoxedUnit.UNIT,
            IORuntimeConfig.apply());

    private static int run(IO<Integer> io) {
        return io.unsafeRunSync(RUNTIME);
    }

    private static IO<Integer> tenSteps(IO<Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> IO.delay(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> IO.delay(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> IO.delay(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> IO.delay(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> IO.delay(() -> n + 1));
    }

    private static IO<Integer> countFrom(int n) {
        return n == STEPS ? IO.pure(n) : IO.delay(() -> n + 1).flatMap(CatsPrograms::countFrom);
    }

    private static IO<Integer> retrying(IO<Integer> io, int retries) {
        return io.handleErrorWith(error -> retries == 0 ? IO.raiseError(error) : retrying(io, retries - 1));
    }

    @Override
    int chain(int start) {
        return run(tenSteps(IO.delay(() -> start)));
    }

    @Override
    int loop() {
        return run(countFrom(0));
    }

    @Override
    int leftNested() {
        IO<Integer> io = IO.delay(() -> 0);
        for (int i = 0; i < STEPS; i++) {
            io = io.flatMap(n -> IO.delay(() -> n + 1));
        }
        return run(io);
    }

    @Override
    @SuppressWarnings("unchecked") // Java has no higher kinds: the instance is for lists of anything.
    int traverse() {
        var lists = (cats.Traverse<scala.collection.immutable.List<Integer>>)
                (Object) cats.UnorderedFoldable.catsTraverseForList();
        return run(IO$.MODULE$
                .traverse(LIST, (Integer n) -> IO.delay(() -> n + 1), lists)
                .map(all -> all.length()));
    }

    @Override
    int bracket(int start) {
        return run(IO.delay(() -> start)
                .bracket(
                        n -> IO.delay(() -> n + 1),
                        n -> IO.delay(() -> {
                            releases++;
                            return BoxedUnit.UNIT;
                        })));
    }

    @Override
    int recover(Supplier<Integer> failing, int start) {
        return run(tenSteps(IO.delay(failing::get)).handleError(e -> start));
    }

    @Override
    int retry(int start) {
        return run(retrying(IO.delay(() -> start), 3));
    }

    @Override
    int timeout(int start) {
        return run(IO.delay(() -> start).timeout(TIME_LIMIT));
    }

    @Override
    @SuppressWarnings("unchecked") // As in traverse.
    List<Integer> inParallel(Branch branch) {
        var lists = (cats.Traverse<scala.collection.immutable.List<Integer>>)
                (Object) cats.UnorderedFoldable.catsTraverseForList();
        return CollectionConverters.asJava(IO$.MODULE$
                .parTraverseN(
                        CONCURRENCY,
                        LIST.take(CONCURRENCY),
                        (Integer n) -> branch == Branch.BLOCKS_10_MS
                                ? IO.blocking(() -> branch.run(n))
                                : IO.delay(() -> branch.run(n)),
                        lists)
                .unsafeRunSync(IORuntime$.MODULE$.global()));
    }
}
