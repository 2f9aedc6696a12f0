package dev.fpspring.benchmarks;

import java.io.IOException;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;

/** The JDK's own share of what places cost: no library that shows them can be faster than this. */
public class PlaceFloorBenchmark {
    private static final StackWalker WALKER = StackWalker.getInstance(Set.of(), 3);

    /** The two ways to learn the line of a caller, as {@code timeout} must. */
    @Benchmark
    public StackWalker.StackFrame callerByWalk() {
        return WALKER.walk(stack -> stack.skip(1).findFirst()).orElseThrow();
    }

    @Benchmark
    public Throwable callerByThrowable() {
        return new IOException();
    }

    /** The only way to add a frame to an exception's stack trace. */
    @Benchmark
    public Throwable rewriteStackTrace() {
        Throwable fault = new IOException();
        fault.setStackTrace(fault.getStackTrace());
        return fault;
    }
}
