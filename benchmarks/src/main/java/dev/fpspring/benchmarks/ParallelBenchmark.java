package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Parallel operators on one pool. The branches do next to nothing, so this measures coordination alone. */
@State(Scope.Thread)
public class ParallelBenchmark {

    private final ExecutorService pool = Executors.newFixedThreadPool(Programs.CONCURRENCY);
    private final EffectRunner runner = EffectRunner.builder().executor(pool).build();
    private final Scheduler scheduler = Schedulers.fromExecutorService(pool);

    public int start = 1;

    @Setup
    public void warmUp() {
        new EffectPrograms().warmUp();
        new ReactorPrograms().warmUp();
        Programs.expect(zipPar(), zipPar_reactor());
        Programs.expect(traversePar(), traversePar_reactor());
    }

    @TearDown
    public void stop() {
        pool.shutdownNow();
    }

    @Benchmark
    public int zipPar() {
        return runner.run(Effect.zipPar(Effect.attempt(() -> start), Effect.attempt(() -> start + 1), Integer::sum))
                .getOrThrow();
    }

    @Benchmark
    public int zipPar_reactor() {
        return requireNonNull(Mono.zip(
                        Mono.fromCallable(() -> start).subscribeOn(scheduler),
                        Mono.fromCallable(() -> start + 1).subscribeOn(scheduler),
                        Integer::sum)
                .block());
    }

    @Benchmark
    public List<Integer> traversePar() {
        return runner.run(Effect.traversePar(Programs.ITEMS, Programs.CONCURRENCY, n -> Effect.attempt(() -> n + 1)))
                .getOrThrow();
    }

    @Benchmark
    public List<Integer> traversePar_reactor() {
        return requireNonNull(Flux.fromIterable(Programs.ITEMS)
                .flatMapSequential(n -> Mono.fromCallable(() -> n + 1).subscribeOn(scheduler), Programs.CONCURRENCY)
                .collectList()
                .block());
    }
}
