import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/** Asks the sample for all its orders in both formats, and checks each one. See export.sh. */
final class Export {
    private static final int ORDERS = 1_000_000;

    public static void main(String[] args) throws Exception {
        try (Database database = new Database();
                Service service = new Service(args[1], 128, database.url(), Duration.ofSeconds(10), Path.of(args[2]))) {
            database.addOrders(ORDERS);
            for (String type : List.of("application/json", "application/x-ndjson")) {
                long start = System.nanoTime();
                long count = read(service, type);
                System.out.printf("%s: %,d orders in %.1f s%n", type, count, (System.nanoTime() - start) / 1e9);
                if (count != ORDERS) {
                    throw new IllegalStateException("Orders are missing");
                }
            }
            System.out.printf("Java %s, %,d KB of heap afterwards%n", Runtime.version(), service.liveHeap() / 1024);
        }
        System.exit(0);
    }

    private static long read(Service service, String type) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + service.port() + "/orders"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Accept", type)
                .build();
        var body = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofInputStream()).body();
        long count = 0;
        try (MappingIterator<JsonNode> orders = JsonMapper.shared().readerFor(JsonNode.class).readValues(body)) {
            while (orders.hasNext()) {
                JsonNode order = orders.next();
                if (order.path("id").asLong() != ++count || order.path("lines").size() != 2) {
                    throw new IllegalStateException("Order " + count + " is " + order);
                }
            }
        }
        return count;
    }
}
