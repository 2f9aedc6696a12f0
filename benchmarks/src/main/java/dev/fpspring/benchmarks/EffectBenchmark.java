package dev.fpspring.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sequential programs in each lazy library. */
@State(Scope.Thread)
public class EffectBenchmark {

    @Param({"fp-spring", "reactor", "zio", "cats-effect", "plain"})
    public String library = "plain";

    private Programs programs = new PlainPrograms();

    /** Small, so that the figures are the libraries' and not those of boxing. */
    public int start = 1;

    @Setup
    public void warmUp() {
        programs = Programs.of(library);
        programs.warmUp();
    }

    @Benchmark
    public int chain() {
        return programs.chain(start);
    }

    @Benchmark
    public int loop() {
        return programs.loop();
    }

    @Benchmark
    public int leftNested() {
        return programs.leftNested();
    }

    @Benchmark
    public int traverse() {
        return programs.traverse();
    }

    @Benchmark
    public int bracket() {
        return programs.bracket(start);
    }

    @Benchmark
    public int recover() {
        return programs.recover(start);
    }

    @Benchmark
    public int retry() {
        return programs.retry(start);
    }

    @Benchmark
    public int timeout() {
        return programs.timeout(start);
    }
}
