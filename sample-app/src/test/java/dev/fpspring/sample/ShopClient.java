package dev.fpspring.sample;

import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

/** Calls the running service. No status is an error to it. */
final class ShopClient {

    private final RestClient rest;

    ShopClient(int port) {
        rest = RestClient.builder()
                .requestFactory(new JdkClientHttpRequestFactory())
                .baseUrl("http://127.0.0.1:" + port)
                .defaultStatusHandler(status -> true, (request, response) -> {})
                .build();
    }

    static String line(String sku, int quantity) {
        return "{\"sku\": \"" + sku + "\", \"quantity\": " + quantity + "}";
    }

    ResponseEntity<JsonNode> get(String path) {
        return rest.get().uri(path).retrieve().toEntity(JsonNode.class);
    }

    ResponseEntity<String> page(String path) {
        return rest.get().uri(path).retrieve().toEntity(String.class);
    }

    ResponseEntity<JsonNode> send(HttpMethod method, String path, String json) {
        return rest.method(method)
                .uri(path)
                .contentType(MediaType.APPLICATION_JSON)
                .body(json)
                .retrieve()
                .toEntity(JsonNode.class);
    }

    ResponseEntity<JsonNode> order(String... lines) {
        return send(
                HttpMethod.POST,
                "/orders",
                "{\"email\": \"ada@example.com\", \"lines\": [" + String.join(", ", lines) + "]}");
    }

    ResponseEntity<JsonNode> change(String order, int line, int quantity) {
        return send(HttpMethod.PATCH, order, "{\"line\": " + line + ", \"quantity\": " + quantity + "}");
    }

    int stockOf(String sku) {
        return get("/products/" + sku).getBody().get("stock").asInt();
    }
}
