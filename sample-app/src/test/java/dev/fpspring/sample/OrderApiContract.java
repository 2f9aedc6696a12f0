package dev.fpspring.sample;

import static dev.fpspring.sample.ShopClient.line;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The service over HTTP, on whichever database a subclass gives it. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
abstract class OrderApiContract {

    ShopClient shop;

    @Autowired
    JdbcClient jdbc;

    @BeforeEach
    void startWithTenOfEverything(@LocalServerPort int port) {
        shop = new ShopClient(port);
        jdbc.sql("delete from order_lines").update();
        jdbc.sql("delete from orders").update();
        jdbc.sql("update products set stock = 10").update();
    }

    @Test
    void productsAreListedAndFoundBySku() {
        assertThat(shop.get("/products").getBody().findValuesAsString("sku")).containsExactly("KETTLE", "MUG", "TEA");
        assertThat(shop.page("/products/MUG").getBody())
                .isEqualTo("{\"sku\":\"MUG\",\"name\":\"Stoneware mug\",\"price\":12.50,\"stock\":10}");
    }

    @Test
    void anOrderIsCreatedAndFoundAtItsLocation() {
        ResponseEntity<JsonNode> created = shop.order(line("TEA", 2), line("MUG", 1));

        assertThat(created.getStatusCode().value()).isEqualTo(201);
        assertThat(shop.page(pathOf(created)).getBody())
                .isEqualToIgnoringWhitespace("""
                {"id": %s, "email": "ada@example.com", "lines": [
                  {"sku": "TEA", "quantity": 2, "unitPrice": 8.90}, {"sku": "MUG", "quantity": 1, "unitPrice": 12.50}],
                 "total": 30.30}""".formatted(created.getBody().get("id")));
        assertThat(shop.stockOf("TEA")).isEqualTo(8);
    }

    @Test
    void whatIsUnknownIsA404Problem() {
        assertProblem(shop.get("/products/SPOON"), 404, "There is no product SPOON.");
        assertProblem(shop.order(line("SPOON", 1)), 404, "There is no product SPOON.");
        assertProblem(shop.get("/orders/0"), 404, "There is no order 0.");
        assertProblem(shop.change("/orders/0", 0, 1), 404, "There is no order 0.");
    }

    @Test
    void anOrderWhoseSecondLineFailsLeavesTheStockOfTheFirst() {
        assertProblem(shop.order(line("MUG", 1), line("TEA", 11)), 409, "There is too little stock of TEA to take 11.");
        assertThat(shop.stockOf("MUG")).isEqualTo(10);
        assertThat(storedOrders()).isZero();
    }

    @Test
    void anInvalidOrderListsEveryViolation() {
        ResponseEntity<JsonNode> response = shop.send(HttpMethod.POST, "/orders", """
                {"email": "nobody", "lines": [{"quantity": 1}, {"sku": "TEA", "quantity": 0}]}""");

        assertThat(response.getStatusCode().value()).isEqualTo(400);
        assertThat(response.getBody().findValuesAsString("pointer"))
                .containsExactly("/email", "/lines/0/sku", "/lines/1/quantity");
    }

    @Test
    void withTenInStockAHundredOrdersAtOnceGiveTenOrders() throws Exception {
        assertThat(statusesOfConcurrent(100, i -> shop.order(line("KETTLE", 1))))
                .isEqualTo(Map.of(201, 10L, 409, 90L));
        assertThat(shop.stockOf("KETTLE")).isZero();
        assertThat(storedOrders()).isEqualTo(10);
    }

    @Test
    void aChangeEditsOneLineAndMovesTheDifference() {
        String order = pathOf(shop.order(line("TEA", 2), line("MUG", 1)));

        JsonNode changed = shop.change(order, 1, 4).getBody();

        assertThat(changed.findValuesAsString("quantity")).containsExactly("2", "4");
        assertProblem(shop.change(order, 1, 11), 409, "There is too little stock of MUG to take 7.");
        assertThat(shop.change(order, 2, 1).getStatusCode().value()).isEqualTo(422);
        assertThat(shop.change(order, 0, 0).getStatusCode().value()).isEqualTo(400);
        assertThat((Object) shop.get(order).getBody()).isEqualTo(changed);
        assertThat(shop.stockOf("MUG")).isEqualTo(6);
    }

    @Test
    void changesOfOneOrderAtOnceKeepTheStockRight() throws Exception {
        String order = pathOf(shop.order(line("TEA", 1)));

        assertThat(statusesOfConcurrent(30, i -> shop.change(order, 0, 1 + i % 10)))
                .isEqualTo(Map.of(200, 30L));
        assertThat(shop.stockOf("TEA")
                        + shop.get(order).getBody().at("/lines/0/quantity").asInt())
                .isEqualTo(10);
    }

    @Test
    void allOrdersAreExportedInOrder() {
        assertThat(shop.get("/orders").getBody()).isEmpty();
        JsonNode first = shop.order(line("TEA", 2), line("MUG", 1)).getBody();
        JsonNode second = shop.order(line("KETTLE", 1)).getBody();

        assertThat(shop.get("/orders").getBody()).containsExactly(first, second);
    }

    private long storedOrders() {
        return jdbc.sql("select count(*) from orders").query(Long.class).single();
    }

    private static String pathOf(ResponseEntity<?> created) {
        return created.getHeaders().getLocation().getPath();
    }

    private static void assertProblem(ResponseEntity<JsonNode> response, int status, String detail) {
        assertThat(response.getStatusCode().value()).isEqualTo(status);
        assertThat(response.getHeaders().getContentType()).isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
        assertThat(response.getBody().get("detail").asString()).isEqualTo(detail);
    }

    private static Map<Integer, Long> statusesOfConcurrent(int count, IntFunction<ResponseEntity<?>> request)
            throws Exception {
        CyclicBarrier start = new CyclicBarrier(count);
        List<Callable<Integer>> clients = IntStream.range(0, count)
                .<Callable<Integer>>mapToObj(i -> () -> {
                    start.await();
                    return request.apply(i).getStatusCode().value();
                })
                .toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            Map<Integer, Long> statuses = new TreeMap<>();
            for (Future<Integer> status : threads.invokeAll(clients)) {
                statuses.merge(status.get(), 1L, Long::sum);
            }
            return statuses;
        } finally {
            threads.shutdown();
        }
    }
}
