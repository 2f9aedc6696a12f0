package dev.fpspring.ecosystem.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

/** What holds for the description on both web stacks. */
abstract class OpenApiContract {

    private static final String PROBLEM = "/content/application~1problem+json/schema/$ref";

    @LocalServerPort
    private int port;

    @ParameterizedTest
    @ValueSource(strings = {"/v3/api-docs", "/v3/api-docs/everything"})
    void aWrappedEndpointIsDescribedAsItsPlainTwin(String address) {
        JsonNode paths = get(address).get("paths");
        List<String> wrapped = paths.propertyNames().stream()
                .filter(path -> path.startsWith("/wrapped/"))
                .toList();

        assertThat(wrapped).hasSize(26).allSatisfy(path -> {
            JsonNode operation = paths.get(path).iterator().next();
            JsonNode twin =
                    paths.get(path.replace("/wrapped/", "/plain/")).iterator().next();
            for (String part : List.of("responses", "requestBody", "parameters")) {
                assertThat((Object) operation.get(part)).as(path + " " + part).isEqualTo(twin.get(part));
            }
        });
        assertThat(paths.at("/~1wrapped~1record/get/responses/200/content/*~1*/schema/$ref")
                        .asString())
                .endsWith("/Item");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v3/api-docs", "/v3/api-docs/everything"})
    void noWrapperOrContextIsASchema(String address) {
        assertThat(get(address).at("/components/schemas").propertyNames())
                .containsExactlyInAnyOrder(
                        "Item",
                        "Item_Brief",
                        "PageItem",
                        "PageLong",
                        "Shape",
                        "Circle",
                        "Square",
                        "Payment",
                        "Receipt",
                        "Report",
                        "Rfc9457Problem");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v3/api-docs", "/v3/api-docs/everything"})
    void declaredFailuresAppearWithTheirStatusesAndTheProblemSchema(String address) {
        JsonNode responses = get(address).at("/paths/~1payments/post/responses");

        assertThat(descriptions(responses))
                .isEqualTo(Map.of(
                        "200",
                        "OK",
                        "400",
                        "The request is not valid",
                        "402",
                        "Card declined",
                        "422",
                        "The amount is above the daily limit",
                        "503",
                        "Timed out"));
        assertThat(List.of("400", "402", "422", "503"))
                .allSatisfy(
                        status -> assertThat(responses.get(status).at(PROBLEM).asString())
                                .isEqualTo("#/components/schemas/Rfc9457Problem"));
    }

    @Test
    void aStatusThatTheTypeDoesNotShowIsTheDefaultResponseAndOwnWordsAreKept() {
        JsonNode responses = get("/v3/api-docs").at("/paths/~1refunds/post/responses");

        assertThat(descriptions(responses))
                .isEqualTo(Map.of(
                        "402",
                        "In my own words",
                        "423",
                        "Under review",
                        "500",
                        "Io",
                        "501",
                        "Illegal state",
                        "503",
                        "Timed out",
                        "default",
                        "Account frozen; Response status"));
        assertThat(responses.get("402").at(PROBLEM).isString()).isTrue();
    }

    @Test
    void aRealProblemHasTheDescribedStatusAndOnlyDescribedFields() {
        JsonNode problem = client().post()
                .uri("/payments")
                .contentType(MediaType.APPLICATION_JSON)
                .body("{\"items\": [{\"name\": \"tea\", \"cents\": 1}]}")
                .exchange((request, response) -> response.bodyTo(JsonNode.class));

        assertThat(problem.get("status").asInt()).isEqualTo(402);
        assertThat(problem.propertyNames())
                .isSubsetOf(get("/v3/api-docs")
                        .at("/components/schemas/Rfc9457Problem/properties")
                        .propertyNames());
    }

    @Test
    void aNonEmptyListIsAnArrayOfAtLeastOne() {
        JsonNode items = get("/v3/api-docs").at("/components/schemas/Payment/properties/items");

        assertThat(items.get("minItems").asInt()).isEqualTo(1);
        assertThat(items.at("/items/$ref").asString()).endsWith("/Item");
    }

    @Test
    void dataTypesInsideABodyAreDescribedAsTheyAreWritten() {
        JsonNode report = get("/report");
        JsonNode described = get("/v3/api-docs").at("/components/schemas/Report");

        assertDescribes(described, report, "");
        assertThat(described
                        .at("/properties/results/items/properties/success/$ref")
                        .asString())
                .endsWith("/Item");
        assertThat(described.at("/properties/previous/properties/success/$ref").asString())
                .endsWith("/Report");
    }

    @Test
    void aPatchFieldIsDescribedAsItsValue() {
        assertThat(get("/v3/api-docs")
                        .at("/components/schemas/Payment/properties/note/type")
                        .asString())
                .isEqualTo("string");
    }

    private static void assertDescribes(JsonNode schema, JsonNode value, String path) {
        assertThat(schema.isMissingNode()).as(path + " is missing").isFalse();
        if (schema.has("$ref")) {
            return;
        }
        String type = value.isObject() ? "object" : value.isArray() ? "array" : value.isString() ? "string" : "integer";
        assertThat(schema.path("type").asString()).as(path).isEqualTo(type);
        value.properties()
                .forEach(field -> assertDescribes(
                        schema.path("properties").path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        if (value.isArray()) {
            value.forEach(element -> assertDescribes(schema.path("items"), element, path + "/*"));
        }
    }

    private static Map<String, String> descriptions(JsonNode responses) {
        return responses
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> entry.getValue().get("description").asString()));
    }

    private JsonNode get(String address) {
        return client().get().uri(address).retrieve().body(JsonNode.class);
    }

    private RestClient client() {
        return RestClient.create("http://localhost:" + port);
    }
}
