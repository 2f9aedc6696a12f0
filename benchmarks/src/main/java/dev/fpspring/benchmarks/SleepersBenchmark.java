package dev.fpspring.benchmarks;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** 10,000 effects that sleep one second at once. Before Java 21 it starts as many platform threads. */
public class SleepersBenchmark {

    @Benchmark
    public List<Unit> sleepers() {
        return Effect.traversePar(Collections.nCopies(10_000, Duration.ofSeconds(1)), 10_000, Effect::sleep)
                .run(Unit.INSTANCE)
                .getOrThrow();
    }
}
