package dev.fpspring.benchmarks;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** How time and memory grow with the size of a program. */
@State(Scope.Thread)
public class ScalingBenchmark {

    @Param({"100000", "1000000"})
    public int size;

    @Benchmark
    public int steps() {
        Effect<Object, Integer> effect = Effect.succeed(0);
        for (int i = 0; i < size; i++) {
            effect = effect.flatMap(n -> Effect.attempt(() -> n + 1));
        }
        return effect.run(Unit.INSTANCE).getOrThrow();
    }

    @Benchmark
    public List<Integer> items() {
        return Effect.traverse(Collections.nCopies(size, 1), n -> Effect.attempt(() -> n + 1))
                .run(Unit.INSTANCE)
                .getOrThrow();
    }

    @Benchmark
    public List<Integer> parallelItems() {
        return Effect.traversePar(Collections.nCopies(size, 1), Programs.CONCURRENCY, n -> Effect.attempt(() -> n + 1))
                .run(Unit.INSTANCE)
                .getOrThrow();
    }
}
