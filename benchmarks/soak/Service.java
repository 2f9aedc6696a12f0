import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sample in a process of its own, and what can be measured of it from outside. */
final class Service implements AutoCloseable {

    static final boolean VIRTUAL_THREADS = Runtime.version().feature() >= 21;

    private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");
    private static final Pattern PART_OF_ANOTHER_METER = Pattern.compile("^\\w+_(sum|max|bucket)\\b");

    private final int port;
    private final Process process;

    Service(String classpath, int heapMegabytes, String databaseUrl, Duration orderTimeout, Path log) throws IOException, InterruptedException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        process = new ProcessBuilder(
                        tool("java"),
                        "-Xmx" + heapMegabytes + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        classpath,
                        "dev.fpspring.sample.OrderApplication",
                        "--server.address=127.0.0.1",
                        "--server.port=" + port,
                        "--spring.threads.virtual.enabled=" + VIRTUAL_THREADS,
                        "--spring.profiles.active=postgres",
                        "--spring.datasource.url=" + databaseUrl,
                        "--spring.datasource.username=postgres",
                        "--orders.timeout=" + orderTimeout.toMillis() + "ms",
                        "--spring.main.sources=FanOut",
                        "--fp.executor.max-threads=8",
                        "--logging.threshold.console=WARN")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        for (int seconds = 0; !isUp(); seconds++) {
            if (!process.isAlive() || seconds == 120) {
                throw new IllegalStateException("The service did not start: see " + log);
            }
            Thread.sleep(1000);
        }
    }

    int port() {
        return port;
    }

    long connectionsInUse() throws IOException {
        return sum("hikaricp_connections_active", "");
    }

    /** Platform threads. A leak of virtual ones shows in the heap. */
    long threads() throws IOException {
        return sum("jvm_threads_live_threads", "");
    }

    /** Without those of the collector, which appear as it first runs for each cause. */
    long meters() throws IOException {
        return samples().stream()
                .filter(line -> !line.startsWith("jvm_gc_") && !PART_OF_ANOTHER_METER.matcher(line).find())
                .count();
    }

    /** The bytes that survive a full collection. */
    long liveHeap() throws IOException {
        Process jcmd = new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher total = HISTOGRAM_TOTAL.matcher(histogram);
        if (!total.find()) {
            throw new IllegalStateException("jcmd gave no histogram: " + histogram);
        }
        return Long.parseLong(total.group(1));
    }

    /** The sum of the samples of a metric that have a label. A metric that does not exist is an error, not a zero. */
    long sum(String metric, String label) throws IOException {
        List<String> samples = samples().stream()
                .filter(line -> line.startsWith(metric + "{") || line.startsWith(metric + " "))
                .toList();
        if (samples.isEmpty()) {
            throw new IllegalStateException("The service has no metric " + metric);
        }
        return samples.stream()
                .filter(line -> line.contains(label))
                .mapToLong(line -> Math.round(Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1))))
                .sum();
    }

    private List<String> samples() throws IOException {
        return get("/actuator/prometheus").lines().filter(line -> !line.startsWith("#")).toList();
    }

    private boolean isUp() {
        try {
            return get("/actuator/health").contains("UP");
        } catch (IOException notYet) {
            return false;
        }
    }

    private String get(String path) throws IOException {
        var connection = URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
        connection.setReadTimeout(30_000);
        connection.setRequestProperty("Accept", "*/*");
        try (InputStream body = connection.getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
