package dev.fpspring.benchmarks;

import dev.fpspring.effect.EffectRunner;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.context.ConfigurableApplicationContext;

/** Sixteen branches at once. Ours run in a Boot application with no settings. */
@State(Scope.Thread)
public class ParallelBenchmark {

    @Param({"fp-spring", "reactor", "zio", "cats-effect", "mutiny", "floor"})
    public String library = "floor";

    @Param
    public Branch branch = Branch.BLOCKS_10_MS;

    private Supplier<Object> program = List::of;
    private Runnable stop = () -> {};

    @Setup
    public void prepare() {
        if (library.equals("floor")) {
            // The share of one thread, if threads cost nothing.
            int share = branch == Branch.BLOCKS_10_MS
                    ? 1
                    : Math.max(1, Programs.CONCURRENCY / Runtime.getRuntime().availableProcessors());
            program = () -> IntStream.range(0, share).map(branch::run).sum();
            return;
        }
        if (library.equals("fp-spring")) {
            ConfigurableApplicationContext application = Applications.start();
            EffectRunner runner = application.getBean(EffectRunner.class);
            program = () -> runner.run(EffectPrograms.branches(branch)).getOrThrow();
            stop = application::close;
        } else {
            Programs programs = Programs.of(library);
            program = () -> programs.inParallel(branch);
        }
        Programs.expect(Programs.BRANCHES, program.get());
    }

    @TearDown
    public void stop() {
        stop.run();
    }

    @Benchmark
    public Object parallel() {
        return program.get();
    }
}
