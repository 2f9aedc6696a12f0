package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the benchmarks that JMH's arguments pick, or all, and prints each beside ours. A shared machine is slower for
 * seconds at a time, so the libraries take turns, a fork each. Such noise only ever adds time, so a
 * figure is the fastest iteration of any fork.
 */
public final class Comparison {
    private static final String OURS = "fp-spring";

    private Comparison() {}

    public static void main(String[] arguments) throws Exception {
        CommandLineOptions given = new CommandLineOptions(arguments);
        Options round = new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(given.getWarmupIterations().orElse(2))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(600)))
                .measurementIterations(given.getMeasurementIterations().orElse(8))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(50)))
                .jvmArgs(
                        "-Xms512m",
                        "-Xmx512m",
                        "-XX:+AlwaysPreTouch",
                        "-Xss32m",
                        "-Dcats.effect.tracing.mode=none",
                        "-Djmh.shutdownTimeout=0")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        List<Fork> forks = new ArrayList<>();
        for (int i = 0; i < given.getForkCount().orElse(3); i++) {
            new Runner(round).run().forEach(result -> forks.add(Fork.of(result)));
        }
        System.out.printf(
                "%n| Work | Library | ns | ns in the slowest fork | Bytes | Time relative to fp-spring |%n|---|---|--:|--:|--:|--:|%n");
        forks.stream()
                .collect(Collectors.groupingBy(Fork::work, TreeMap::new, Collectors.toList()))
                .forEach(Comparison::print);
    }

    private static void print(String work, List<Fork> forks) {
        Comparator<String> oursFirst = Comparator.comparing(library -> !library.equals(OURS));
        Map<String, List<Fork>> byLibrary = forks.stream()
                .collect(Collectors.groupingBy(
                        Fork::library,
                        () -> new TreeMap<>(oursFirst.thenComparing(Comparator.naturalOrder())),
                        Collectors.toList()));
        List<Fork> ours = byLibrary.get(OURS);
        byLibrary.forEach((library, own) -> System.out.printf(
                Locale.ROOT,
                "| %s | %s | %,.1f | %,.1f | %,.0f | %s |%n",
                work,
                library,
                least(own, Fork::nanos),
                own.stream().mapToDouble(Fork::nanos).max().orElseThrow(),
                least(own, Fork::bytes),
                ours == null
                        ? ""
                        : String.format(Locale.ROOT, "%.2f", least(own, Fork::nanos) / least(ours, Fork::nanos))));
    }

    private static double least(List<Fork> forks, ToDoubleFunction<Fork> figure) {
        return forks.stream().mapToDouble(figure).min().orElseThrow();
    }

    /** The library is the parameter of that name, or what follows an underscore in the method's name, or ours. */
    private record Fork(String work, String library, double nanos, double bytes) {
        static Fork of(RunResult result) {
            BenchmarkParams params = result.getParams();
            String[] name = params.getBenchmark().replaceAll(".*\\.", "").split("_", 2);
            String variant = params.getParamsKeys().stream()
                    .filter(key -> !key.equals("library"))
                    .map(key -> " " + params.getParam(key))
                    .collect(Collectors.joining());
            return new Fork(
                    name[0] + variant,
                    name.length == 2 ? name[1] : Objects.requireNonNullElse(params.getParam("library"), OURS),
                    result.getPrimaryResult().getStatistics().getMin(),
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
    }
}
