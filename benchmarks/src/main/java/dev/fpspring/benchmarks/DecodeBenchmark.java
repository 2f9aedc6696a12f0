package dev.fpspring.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the bytes of an order of three lines to a validated record. */
@State(Scope.Benchmark)
public class DecodeBenchmark {

    private final byte[] body = OrderDecoders.body(3, true);

    @Setup
    public void bothAcceptIt() {
        if (OrderDecoders.CODEC.decode(body).isInvalid()
                || !OrderDecoders.bindAndValidate(body).isEmpty()) {
            throw new IllegalStateException("The order must be valid for both");
        }
    }

    @Benchmark
    public Object decode() {
        return OrderDecoders.CODEC.decode(body);
    }

    @Benchmark
    public Object decode_jacksonAndValidator() {
        return OrderDecoders.bindAndValidate(body);
    }
}
