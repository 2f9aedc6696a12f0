package dev.fpspring.benchmarks;

import dev.fpspring.data.Result;
import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import io.vavr.control.Try;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@code Result} and the peers that are not lazy. A method named {@code work_library} joins the row of that work. */
@State(Scope.Thread)
public class EagerBenchmark {

    private final Retry retry =
            Retry.of("benchmark", RetryConfig.custom().maxAttempts(4).build());

    public int start = 1;

    /** Failures too, so that neither library's branches are compiled away. */
    @Setup
    public void warmUp() {
        for (int n = 0; n < 20_000; n++) {
            int divisor = n % 4;
            Programs.expect(
                    tenSteps(Try.of(() -> 12 / divisor)).getOrElse(0),
                    tenSteps(Result.attempt(() -> 12 / divisor)).getOrElse(0));
        }
    }

    private static Result<Integer> tenSteps(Result<Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> Result.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Result.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Result.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Result.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Result.success(n + 1));
    }

    private static Try<Integer> tenSteps(Try<Integer> source) {
        return source.map(n -> n + 1)
                .flatMap(n -> Try.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Try.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Try.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Try.success(n + 1))
                .map(n -> n + 1)
                .flatMap(n -> Try.success(n + 1));
    }

    @Benchmark
    public int resultChain() {
        return tenSteps(Result.attempt(() -> start)).getOrThrow();
    }

    @Benchmark
    public int resultChain_vavr() {
        return tenSteps(Try.of(() -> start)).get();
    }

    @Benchmark
    public int retry_resilience4j() {
        return retry.executeSupplier(() -> start);
    }
}
