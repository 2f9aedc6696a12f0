package dev.fpspring.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Sequential programs in each lazy library. */
@State(Scope.Thread)
public class EffectBenchmark {

    @Param({"fp-spring", "reactor", "zio", "cats-effect", "mutiny"})
    public String library = "fp-spring";

    /** Whether the other programs run first, as in a service, or the JIT compiler sees only the one that is measured. */
    @Param({"mixed", "alone"})
    public String warmUp = "mixed";

    private Programs programs = new EffectPrograms();

    /** Small, so that the figures are the libraries' and not those of boxing. */
    public int start = 1;

    @Setup
    public void prepare() {
        programs = Programs.of(library);
        if (warmUp.equals("mixed")) {
            programs.warmUp();
        }
    }

    @TearDown
    public void checkTheValues() {
        Programs.of(library).check(1, 1);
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
        return programs.recover(Programs::refuse, start);
    }

    @Benchmark
    public int recoverFromFault() {
        return programs.recover(Programs::fail, start);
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
