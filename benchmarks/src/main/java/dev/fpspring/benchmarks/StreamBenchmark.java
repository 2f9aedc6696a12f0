package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A million elements through a pipeline. */
@State(Scope.Thread)
public class StreamBenchmark {
    private static final List<Integer> ITEMS =
            IntStream.range(0, 1_000_000).boxed().toList();

    @Setup
    public void check() {
        Programs.expect(pipeline(), pipeline_reactor());
        Programs.expect(effects(), effects_reactor());
        Programs.expect(pipeline(), pipeline_plain());
    }

    @Benchmark
    public long pipeline() {
        return EffectStream.fromIterable(ITEMS)
                .map(n -> n + 1)
                .filter(n -> n % 2 == 0)
                .fold(0L, (sum, n) -> sum + n)
                .run(Unit.INSTANCE)
                .getOrThrow();
    }

    @Benchmark
    public long pipeline_reactor() {
        return requireNonNull(Flux.fromIterable(ITEMS)
                .map(n -> n + 1)
                .filter(n -> n % 2 == 0)
                .reduce(0L, (sum, n) -> sum + n)
                .block());
    }

    @Benchmark
    public long effects() {
        return EffectStream.fromIterable(ITEMS)
                .mapEffect(n -> Effect.attempt(() -> n + 1))
                .filter(n -> n % 2 == 0)
                .fold(0L, (sum, n) -> sum + n)
                .run(Unit.INSTANCE)
                .getOrThrow();
    }

    @Benchmark
    public long effects_reactor() {
        return requireNonNull(Flux.fromIterable(ITEMS)
                .concatMap(n -> Mono.fromCallable(() -> n + 1))
                .filter(n -> n % 2 == 0)
                .reduce(0L, (sum, n) -> sum + n)
                .block());
    }

    @Benchmark
    public long pipeline_plain() {
        long sum = 0;
        for (int n : ITEMS) {
            if ((n + 1) % 2 == 0) {
                sum += n + 1;
            }
        }
        return sum;
    }
}
