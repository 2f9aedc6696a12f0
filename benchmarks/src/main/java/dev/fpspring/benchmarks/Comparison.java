package dev.fpspring.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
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

/** Runs the benchmarks that JMH's arguments pick, or all, and prints each beside ours. */
public final class Comparison {

    private static final String OURS = "fp-spring";

    private Comparison() {}

    public static void main(String[] arguments) throws Exception {
        CommandLineOptions given = new CommandLineOptions(arguments);
        Options options = new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(given.getForkCount().orElse(2))
                .warmupIterations(given.getWarmupIterations().orElse(3))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.seconds(1)))
                .measurementIterations(given.getMeasurementIterations().orElse(4))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(500)))
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-Xss16m", "-Dcats.effect.tracing.mode=none")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        print(new Runner(options).run().stream().map(Row::of).toList());
    }

    private static void print(List<Row> rows) {
        System.out.printf(
                "%n| Work | Library | ns | Error | Bytes | Time relative to fp-spring |%n|---|---|--:|--:|--:|--:|%n");
        Map<String, List<Row>> byWork = rows.stream()
                .sorted(Comparator.comparing(row -> !row.library().equals(OURS)))
                .collect(Collectors.groupingBy(Row::work, TreeMap::new, Collectors.toList()));
        for (List<Row> group : byWork.values()) {
            Row ours = group.get(0);
            for (Row row : group) {
                String ratio = ours.library().equals(OURS)
                        ? String.format(Locale.ROOT, "%.2f", row.nanos() / ours.nanos())
                        : "";
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %,.1f | %,.1f | %,.0f | %s |%n",
                        row.work(),
                        row.library(),
                        row.nanos(),
                        row.error(),
                        row.bytes(),
                        ratio);
            }
        }
    }

    /** The library is the parameter of that name, or what follows an underscore in the method's name, or ours. */
    private record Row(String work, String library, double nanos, double error, double bytes) {

        static Row of(RunResult result) {
            BenchmarkParams params = result.getParams();
            String[] name = params.getBenchmark().replaceAll(".*\\.", "").split("_", 2);
            String sizes = params.getParamsKeys().stream()
                    .filter(key -> !key.equals("library"))
                    .map(key -> " " + params.getParam(key))
                    .collect(Collectors.joining());
            return new Row(
                    name[0] + sizes,
                    name.length == 2 ? name[1] : Objects.requireNonNullElse(params.getParam("library"), OURS),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError(),
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
    }
}
