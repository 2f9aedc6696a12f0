package consumer;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.DomainException;
import dev.fpspring.effect.Effect;
import dev.fpspring.json.JsonCodecs;
import dev.fpspring.optics.Optics;
import dev.fpspring.stream.EffectStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@SpringBootApplication
@RestController
public class Main {

    @Optics
    record Order(int quantity) {}

    record Stock(int left) {}

    record Shop(Stock stock) {}

    static final class TooFew extends DomainException {
        TooFew() {
            super("too few");
        }
    }

    @Bean
    Stock stock() {
        return new Stock(3);
    }

    @Bean
    Codec<JsonNode, Order> orderCodec() {
        return JsonCodecs.record(Order.class, fields -> {
            var quantity = fields.required("quantity", JsonCodecs.integer(), Order::quantity);
            return values -> new Order(values.get(quantity));
        });
    }

    @PostMapping("/orders")
    Effect<Shop, Stock> order(@RequestBody Order order) {
        return Effect.zipPar(
                        Effect.using(Shop.class, Shop::stock),
                        Effect.succeed(MainOrderOptics.quantity().get(order)),
                        (stock, wanted) -> new Stock(stock.left() - wanted))
                .filter(stock -> stock.left() >= 0, stock -> new TooFew())
                .timeout(Duration.ofSeconds(30))
                .logEntryExit("order");
    }

    @GetMapping("/stock")
    EffectStream<Object, Stock> history() {
        return EffectStream.of(new Stock(3), new Stock(1));
    }

    public static void main(String[] arguments) throws Exception {
        expect(arguments[0], SpringBootVersion.getVersion());
        try (var application = SpringApplication.run(Main.class, "--server.address=127.0.0.1", "--server.port=0")) {
            URI orders = URI.create(
                    "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + "/orders");
            expect(true, application.getClass().getName().contains("Servlet"));
            expect("{\"left\":1}", post(orders, "2", 200));
            expect(true, post(orders, "4", 422).contains("\"detail\":\"too few\""));
            expect(true, post(orders, "true", 400).contains("\"pointer\":\"/quantity\""));

            expect(false, ClassUtils.isPresent("reactor.core.publisher.Flux", null));
            HttpRequest stock = HttpRequest.newBuilder(orders.resolve("/stock")).build();
            expect(
                    "[{\"left\":3},{\"left\":1}]",
                    HttpClient.newHttpClient()
                            .send(stock, HttpResponse.BodyHandlers.ofString())
                            .body());
        }
    }

    private static String post(URI uri, String quantity, int status) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"quantity\":" + quantity + "}"))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        expect(status, response.statusCode());
        return response.body();
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + " but got " + actual);
        }
    }
}
