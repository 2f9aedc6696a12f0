package dev.fpspring.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How the time and the allocation of a codec grow with the lines of an order, valid or not. */
@State(Scope.Benchmark)
public class DecodeScalingBenchmark {

    @Param({"10000", "100000"})
    public int lines;

    @Param({"true", "false"})
    public boolean valid;

    private byte[] body = new byte[0];

    @Setup
    public void makeBody() {
        body = OrderDecoders.body(lines, valid);
        int violations = OrderDecoders.CODEC.decode(body).violations().size();
        if (violations != (valid ? 0 : 2 * lines)) {
            throw new IllegalStateException("Unexpected number of violations: " + violations);
        }
    }

    @Benchmark
    public Object decodeLines() {
        return OrderDecoders.CODEC.decode(body);
    }
}
