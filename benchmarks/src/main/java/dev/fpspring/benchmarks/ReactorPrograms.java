package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

final class ReactorPrograms extends Programs {

    private static int run(Mono<Integer> mono) {
        return requireNonNull(mono.block());
    }

    private static Mono<Integer> tenSteps(Mono<Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> Mono.fromCallable(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Mono.fromCallable(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Mono.fromCallable(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Mono.fromCallable(() -> n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Mono.fromCallable(() -> n + 1));
    }

    @Override
    int chain(int start) {
        return run(tenSteps(Mono.fromCallable(() -> start)));
    }

    /** Recursion through flatMap is not stack-safe in Reactor. {@code expand} is its way to loop. */
    @Override
    int loop() {
        return run(Mono.just(0)
                .expand(n -> n == STEPS ? Mono.empty() : Mono.fromCallable(() -> n + 1))
                .last());
    }

    /** This is why the benchmarks ask for a large stack. */
    @Override
    int leftNested() {
        Mono<Integer> mono = Mono.fromCallable(() -> 0);
        for (int i = 0; i < STEPS; i++) {
            mono = mono.flatMap(n -> Mono.fromCallable(() -> n + 1));
        }
        return run(mono);
    }

    @Override
    int traverse() {
        return run(Flux.fromIterable(ITEMS)
                .concatMap(n -> Mono.fromCallable(() -> n + 1))
                .collectList()
                .map(List::size));
    }

    @Override
    int bracket(int start) {
        return run(Mono.using(() -> start, n -> Mono.fromCallable(() -> n + 1), n -> releases++));
    }

    @Override
    int recover(Supplier<Integer> failing, int start) {
        return run(tenSteps(Mono.fromCallable(failing::get)).onErrorResume(e -> Mono.just(start)));
    }

    @Override
    int retry(int start) {
        return run(Mono.fromCallable(() -> start).retry(3));
    }

    @Override
    int timeout(int start) {
        return run(Mono.fromCallable(() -> start).timeout(LIMIT));
    }

    @Override
    List<Integer> inParallel(Branch branch) {
        Scheduler scheduler = branch == Branch.BLOCKS_10_MS ? Schedulers.boundedElastic() : Schedulers.parallel();
        return requireNonNull(Flux.fromIterable(BRANCHES)
                .flatMapSequential(n -> Mono.fromCallable(() -> branch.run(n)).subscribeOn(scheduler), CONCURRENCY)
                .collectList()
                .block());
    }
}
