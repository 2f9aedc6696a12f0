import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Clients that order, read, change, send nonsense and hang up, while a slow transaction now and then holds a product. */
final class Traffic {

    static final String CUSTOMER = "soak@example.com";

    private static final int CLIENTS = 16;
    private static final List<String> SKUS = List.of("KETTLE", "MUG", "TEA");
    private static final List<String> INVALID_BODIES =
            List.of("", "{", "[]", "{\"email\": 1, \"lines\": []}", "{\"lines\": [{\"sku\": \"TEA\", \"quantity\": 0}]}");

    private final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
    private final Map<String, Long> surprises = new ConcurrentSkipListMap<>();
    private final SplittableRandom seeds = new SplittableRandom(1);
    private final int port;
    private final Database database;
    private final Duration orderTimeout;

    /** Shared, so that clients change the same order at once. */
    private volatile String latestOrder;

    Traffic(int port, Database database, Duration orderTimeout) {
        this.port = port;
        this.database = database;
        this.orderTimeout = orderTimeout;
    }

    void run(Duration length) throws Exception {
        long end = System.nanoTime() + length.toNanos();
        List<Callable<Void>> actors = new ArrayList<>();
        for (int client = 0; client < CLIENTS; client++) {
            SplittableRandom random = seeds.split();
            actors.add(() -> {
                while (System.nanoTime() - end < 0) {
                    act(random);
                }
                return null;
            });
        }
        actors.add(() -> {
            while (System.nanoTime() - end < 0) {
                Thread.sleep(2000);
                database.holdLock("KETTLE", orderTimeout.multipliedBy(2));
            }
            return null;
        });
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Void> actor : threads.invokeAll(actors)) {
                actor.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    Map<String, Long> summary() {
        return counts;
    }

    Map<String, Long> surprises() {
        return surprises;
    }

    long confirmedOrders() {
        return counts.getOrDefault("order", 0L);
    }

    boolean coveredEverything() {
        return counts.keySet().containsAll(List.of("order", "change", "read", "invalid", "refused", "timeout", "hang-up", "fan-out", "stream", "dropped export"));
    }

    private void act(SplittableRandom random) throws InterruptedException {
        int choice = random.nextInt(100);
        try {
            if (choice < 35 || latestOrder == null) {
                send("order", 201, "POST", "/orders", order(CUSTOMER, random, 1 + random.nextInt(3)));
            } else if (choice < 50) {
                send("change", 200, "PATCH", latestOrder, "{\"line\": 0, \"quantity\": " + (1 + random.nextInt(9)) + "}");
            } else if (choice < 55) {
                send("fan-out", 200, "GET", "/fan-out", "");
            } else if (choice < 58) {
                stream();
            } else if (choice < 59 && random.nextInt(4) == 0) {
                dropExport(random);
            } else if (choice < 70) {
                send("read", 200, "GET", random.nextBoolean() ? latestOrder : "/products", "");
            } else if (choice < 75) {
                send("unknown", 404, "GET", "/products/" + random.nextLong(), "");
            } else if (choice < 80) {
                send("refused", 409, "POST", "/orders", order(CUSTOMER, random, Integer.MAX_VALUE));
            } else if (choice < 95) {
                send("invalid", 400, "POST", "/orders", INVALID_BODIES.get(random.nextInt(INVALID_BODIES.size())));
            } else {
                hangUp(random);
            }
        } catch (IOException error) {
            surprises.merge(error.toString(), 1L, Long::sum);
        }
    }

    private void send(String kind, int expected, String method, String path, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofSeconds(30))
                .build();
        long start = System.nanoTime();
        HttpResponse<Void> response = http.send(request, HttpResponse.BodyHandlers.discarding());
        // A 503 that comes before its own time is up was caused by something else, such as another's interrupt.
        boolean timedOut = response.statusCode() == 503 && System.nanoTime() - start >= orderTimeout.toNanos();
        if (timedOut || response.statusCode() == expected) {
            counts.merge(timedOut ? "timeout" : kind, 1L, Long::sum);
        } else {
            surprises.merge(kind + " answered " + response.statusCode(), 1L, Long::sum);
        }
        response.headers().firstValue("Location").ifPresent(location -> latestOrder = URI.create(location).getPath());
    }

    private void stream() throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/fan-out/stream")).timeout(Duration.ofSeconds(30)).build();
        String body = http.send(request, HttpResponse.BodyHandlers.ofString()).body();
        boolean whole = body.equals("[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15]");
        (whole ? counts : surprises).merge(whole ? "stream" : "stream gave " + body, 1L, Long::sum);
    }

    /** Reads the start of the export of all orders, which holds a connection and a cursor, and resets. */
    private void dropExport(SplittableRandom random) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setSoLinger(true, 0);
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write("GET /orders HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            String start = new String(socket.getInputStream().readNBytes(12 + random.nextInt(50_000)), StandardCharsets.US_ASCII);
            boolean begun = start.startsWith("HTTP/1.1 200");
            (begun ? counts : surprises).merge(begun ? "dropped export" : "export gave " + start.lines().findFirst().orElse(""), 1L, Long::sum);
        }
    }

    /** Resets the connection in the middle of the body, or shortly after it. Such an order may or may not be stored. */
    private void hangUp(SplittableRandom random) throws IOException, InterruptedException {
        String body = order("gone@example.com", random, 1);
        String head = "POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: " + body.length();
        String sent = head + "\r\n\r\n" + (random.nextBoolean() ? body : body.substring(0, body.length() / 2));
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setSoLinger(true, 0);
            socket.getOutputStream().write(sent.getBytes(StandardCharsets.US_ASCII));
            Thread.sleep(random.nextInt(10));
        }
        counts.merge("hang-up", 1L, Long::sum);
    }

    private static String order(String email, SplittableRandom random, int secondQuantity) {
        return """
                {"email": "%s", "lines": [{"sku": "%s", "quantity": 1}, {"sku": "%s", "quantity": %d}]}"""
                .formatted(email, SKUS.get(random.nextInt(3)), SKUS.get(random.nextInt(3)), secondQuantity);
    }
}
