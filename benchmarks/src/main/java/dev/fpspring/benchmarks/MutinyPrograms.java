package dev.fpspring.benchmarks;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.List;
import java.util.function.Supplier;

final class MutinyPrograms extends Programs {

    private static int run(Uni<Integer> uni) {
        return uni.await().indefinitely();
    }

    private static Uni<Integer> lazy(Supplier<Integer> work) {
        return Uni.createFrom().item(work);
    }

    private static Uni<Integer> tenSteps(Uni<Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> lazy(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> lazy(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> lazy(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> lazy(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> lazy(() -> n + 1));
    }

    /** It is not stack-safe, and lives on the benchmarks' large stack. */
    private static Uni<Integer> countFrom(int n) {
        return n == STEPS ? Uni.createFrom().item(n) : lazy(() -> n + 1).flatMap(MutinyPrograms::countFrom);
    }

    @Override
    int chain(int start) {
        return run(tenSteps(lazy(() -> start)));
    }

    @Override
    int loop() {
        return run(countFrom(0));
    }

    @Override
    int leftNested() {
        Uni<Integer> uni = lazy(() -> 0);
        for (int i = 0; i < STEPS; i++) {
            uni = uni.flatMap(n -> lazy(() -> n + 1));
        }
        return run(uni);
    }

    @Override
    int traverse() {
        return run(Multi.createFrom()
                .iterable(ITEMS)
                .onItem()
                .transformToUniAndConcatenate(n -> lazy(() -> n + 1))
                .collect()
                .asList()
                .map(List::size));
    }

    @Override
    int bracket(int start) {
        return run(lazy(() -> start).flatMap(n -> lazy(() -> n + 1).eventually(() -> lazy(() -> releases++))));
    }

    @Override
    int recover(Supplier<Integer> failing, int start) {
        return run(tenSteps(lazy(failing)).onFailure().recoverWithItem(e -> start));
    }

    @Override
    int retry(int start) {
        return run(lazy(() -> start).onFailure().retry().atMost(3));
    }

    @Override
    int timeout(int start) {
        return run(lazy(() -> start).ifNoItem().after(LIMIT).fail());
    }

    @Override
    List<Integer> inParallel(Branch branch) {
        return Uni.join()
                .all(BRANCHES.stream()
                        .map(n -> lazy(() -> branch.run(n)).runSubscriptionOn(Infrastructure.getDefaultWorkerPool()))
                        .toList())
                .andFailFast()
                .await()
                .indefinitely();
    }
}
