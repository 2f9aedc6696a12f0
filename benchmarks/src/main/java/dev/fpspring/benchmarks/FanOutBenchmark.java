package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import dev.fpspring.effect.Schedule;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.task.AsyncTaskExecutor;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** More branches that block for 10 ms than a small pool has threads, in a Boot application with no settings. */
@State(Scope.Benchmark)
public class FanOutBenchmark {
    private static final List<Integer> ITEMS = IntStream.range(0, 64).boxed().toList();
    private static final Effect<Object, Integer> BRANCH = Effect.attempt(FanOutBenchmark::block);

    private final ConfigurableApplicationContext application = Applications.start();
    private final EffectRunner runner = application.getBean(EffectRunner.class);

    @TearDown
    public void stop() {
        application.close();
        Schedulers.shutdownNow();
    }

    @Benchmark
    public List<Integer> traverse64() {
        return runner.run(Effect.traversePar(ITEMS, ITEMS.size(), item -> BRANCH))
                .getOrThrow();
    }

    @Benchmark
    public List<Integer> traverse64_reactor() {
        return requireNonNull(Flux.fromIterable(ITEMS)
                .flatMapSequential(item -> mono(), ITEMS.size())
                .collectList()
                .block());
    }

    @Benchmark
    @Threads(100)
    public int zip3By100Callers() {
        return runner.run(Effect.zipPar(BRANCH, BRANCH, BRANCH, (a, b, c) -> a + b + c))
                .getOrThrow();
    }

    @Benchmark
    @Threads(100)
    public int zip3By100Callers_reactor() {
        return requireNonNull(Mono.zip(mono(), mono(), mono())
                .map(all -> all.getT1() + all.getT2() + all.getT3())
                .block());
    }

    /** What {@code @Async} does, while 1,000 branches want more threads than there are. */
    @Benchmark
    public int asyncTaskDuringFanOut(Saturated load) throws Exception {
        return application.getBean(AsyncTaskExecutor.class).submit(() -> 1).get();
    }

    private static Mono<Integer> mono() {
        return Mono.fromCallable(FanOutBenchmark::block).subscribeOn(Schedulers.boundedElastic());
    }

    private static int block() {
        return Branch.BLOCKS_10_MS.run(1);
    }

    @State(Scope.Benchmark)
    public static class Saturated {
        /** It ends with the application. */
        @Setup
        public void start(FanOutBenchmark benchmark) {
            RunHandle<List<Integer>> unused =
                    benchmark.runner.runAsync(Effect.traversePar(Collections.nCopies(1000, 0), 1000, item -> BRANCH)
                            .repeat(Schedule.constant(Duration.ZERO)));
        }
    }
}
