package dev.fpspring.ecosystem.openapi;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.list;
import static dev.fpspring.json.JsonCodecs.nonEmptyList;
import static dev.fpspring.json.JsonCodecs.record;
import static dev.fpspring.json.JsonCodecs.string;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.json.JsonCodecs;
import dev.fpspring.json.Patch;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.test.context.TestPropertySource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@SpringBootTest(
        classes = CodecSchemasTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "server.address=127.0.0.1")
class CodecSchemasTest {

    record Sku(String value) {}

    record Line(
            Sku sku,

            @Schema(description = "How many", maximum = "1000", example = "2")
            int quantity) {}

    record Address(String street) {}

    record Order(
            NonEmptyList<Line> lines,
            Optional<UUID> coupon,
            Patch<String> note,
            int priority,
            Address address,
            long own) {}

    record Category(String name, List<Category> children) {}

    enum Size {
        SMALL,
        LARGE
    }

    record Parcel(Size coded, Size prefixed, Size named, LocalDate german, LocalDate iso) {}

    sealed interface Payment {}

    record Card(String token) implements Payment {}

    record Cash() implements Payment {}

    static final Codec<String, Sku> SKU = Codecs.regex("[A-Z]+|x").map(Sku::new, Sku::value);

    @LocalServerPort
    private int port;

    private static JsonNode description(int port) {
        return RestClient.create("http://127.0.0.1:" + port)
                .get()
                .uri("/v3/api-docs")
                .retrieve()
                .body(JsonNode.class);
    }

    private void assertAt(String pointer, String expected) {
        assertThat((Object) description(port).at(pointer))
                .isEqualTo(
                        new JsonMapper().readTree(expected.replace('\'', '"').replace("@", "#/components/schemas/")));
    }

    @Test
    void aRecordHasTheFieldsAndRulesOfItsCodecAndTheWordsOfItsAnnotations() {
        assertAt("/components/schemas/Line", """
                {'type': 'object', 'required': ['code', 'quantity'], 'properties': {
                  'code': {'type': 'string', 'pattern': '^(?:[A-Z]+|x)$'},
                  'quantity': {'type': 'integer', 'format': 'int32', 'minimum': 1, 'maximum': 99, 'description': 'How many', 'example': 2}}}""");
    }

    @Test
    void eachKindOfFieldIsDescribedAndAnUnknownShapeByItsJavaType() {
        assertAt("/components/schemas/Order", """
                {'type': 'object', 'required': ['address', 'lines', 'own'], 'properties': {
                  'lines': {'type': 'array', 'minItems': 1, 'items': {'$ref': '@Line'}},
                  'coupon': {'type': 'string', 'format': 'uuid'},
                  'note': {'anyOf': [{'type': 'string', 'minLength': 1}, {'type': 'null'}]},
                  'priority': {'type': 'integer', 'format': 'int32'},
                  'address': {'$ref': '@Address'},
                  'own': {'type': 'integer', 'format': 'int64'}}}""");
    }

    @Test
    void theJavaTypeAddsNothingThatTheCodecRefuses() {
        assertAt("/components/schemas/Parcel/properties", """
                {'coded': {'type': 'string', 'enum': ['s', 'l']},
                 'prefixed': {'type': 'string'},
                 'named': {'type': 'string', 'enum': ['SMALL', 'LARGE']},
                 'german': {'type': 'string'},
                 'iso': {'type': 'string', 'format': 'date'}}""");
    }

    @Test
    void anEnvelopeOfTheSameClassIsNoRecursion() {
        assertAt("/paths/~1parcels/post/requestBody/content/application~1json/schema", "{'$ref': '@ParcelInput'}");
        assertAt("/components/schemas/ParcelInput/properties", "{'data': {'$ref': '@Parcel'}}");
    }

    @Test
    void aTypeThatIsAlsoAResponseKeepsItsSchemaForThat() {
        assertAt("/paths/~1categories/post/requestBody/content/application~1json/schema", "{'$ref': '@CategoryInput'}");
        assertAt("/paths/~1categories/post/responses/200/content/*~1*/schema", "{'$ref': '@Category'}");
        assertAt(
                "/components/schemas/CategoryInput/properties/below",
                "{'type': 'array', 'items': {'$ref': '@CategoryInput'}}");
    }

    @Test
    void unionsListsPartsAndParametersAreDescribed() {
        assertAt("/paths/~1payments/post/requestBody/content/application~1json/schema/items/oneOf/0", """
                {'allOf': [{'type': 'object', 'required': ['type'], 'properties': {'type': {'type': 'string', 'enum': ['card']}}}, {'$ref': '@Card'}]}""");
        assertAt(
                "/paths/~1uploads/post/requestBody/content/multipart~1form-data/schema/properties/order",
                "{'$ref': '@Order'}");
        assertAt("/paths/~1products~1{sku}/get/parameters/0/schema", "{'type': 'string', 'pattern': '^(?:[A-Z]+|x)$'}");
    }

    @Test
    void nothingIsLeftOverAndNoReferenceDangles() {
        JsonNode description = description(port);
        List<String> names = List.of(
                "Order", "Line", "Address", "Category", "CategoryInput", "Card", "Cash", "Parcel", "ParcelInput");

        assertThat(description.at("/components/schemas").propertyNames()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(description.findValuesAsString("$ref"))
                .map(target -> target.replace("#/components/schemas/", ""))
                .isSubsetOf(names);
        assertThat(description.toString()).doesNotContain("x-fp");
    }

    @Nested
    @TestPropertySource(properties = "springdoc.api-docs.version=openapi_3_0")
    class InVersion30 {

        @Test
        void theSameRulesHold(@LocalServerPort int olderPort) {
            JsonNode schemas = description(olderPort).at("/components/schemas");

            assertThat(schemas.at("/Line/properties/quantity/type").asString()).isEqualTo("integer");
            assertThat(schemas.at("/Line/properties/quantity/maximum").asInt()).isEqualTo(99);
            assertThat(schemas.at("/Order/properties/note/nullable").asBoolean())
                    .isTrue();
        }
    }

    @RestController
    @EnableAutoConfiguration
    static class Application {

        @Bean
        static Codec<String, Sku> sku() {
            return SKU;
        }

        @Bean
        static Codec<JsonNode, Order> order(JsonMapper mapper) {
            Codec<JsonNode, Line> line = record(Line.class, fields -> {
                var sku = fields.required("code", string().pipe(SKU), Line::sku);
                var quantity = fields.required(
                        "quantity", integer().pipe(Codecs.range(0, 99)).pipe(Codecs.range(1, 500)), Line::quantity);
                return values -> new Line(values.get(sku), values.get(quantity));
            });
            // The range is not of the input, so it must not show.
            Codec<JsonNode, Integer> shifted =
                    integer().map(n -> n + 10, n -> n - 10).pipe(Codecs.range(10, 20));
            Codec<JsonNode, Long> handWritten =
                    Codec.of("own", node -> Validation.valid(node.asLong()), mapper::valueToTree);
            return record(Order.class, fields -> {
                var lines = fields.required("lines", nonEmptyList(line), Order::lines);
                var coupon = fields.optional("coupon", string().pipe(Codecs.uuid()), Order::coupon);
                var note = fields.patch("note", string().pipe(Codecs.nonEmptyString()), Order::note);
                var priority = fields.required("priority", shifted.withDefault(10), Order::priority);
                var address = fields.required("address", JsonCodecs.of(mapper, Address.class), Order::address);
                var own = fields.required("own", handWritten, Order::own);
                return values -> new Order(
                        values.get(lines),
                        values.get(coupon),
                        values.get(note),
                        values.get(priority),
                        values.get(address),
                        values.get(own));
            });
        }

        @Bean
        static Codec<JsonNode, Category> category() {
            return record(Category.class, fields -> {
                var name = fields.required("name", string(), Category::name);
                var children = fields.required(
                        "below", list(Codec.lazy("category", Application::category)), Category::children);
                return values -> new Category(values.get(name), values.get(children));
            });
        }

        @Bean
        static Codec<JsonNode, Payment> payment() {
            return JsonCodecs.union(Payment.class, "type")
                    .with("card", Card.class, record(Card.class, fields -> {
                        var token = fields.required("token", string(), Card::token);
                        return values -> new Card(values.get(token));
                    }))
                    .with("cash", Cash.class, record(Cash.class, fields -> values -> new Cash()))
                    .build();
        }

        @Bean
        static Codec<JsonNode, Parcel> parcel() {
            DateTimeFormatter dotted = DateTimeFormatter.ofPattern("dd.MM.uuuu");
            Codec<JsonNode, Parcel> content = record(Parcel.class, fields -> {
                var coded = fields.required(
                        "coded",
                        string().pipe(Codec.constant("s", Size.SMALL).orElse(Codec.constant("l", Size.LARGE))),
                        Parcel::coded);
                var prefixed = fields.required(
                        "prefixed",
                        string().map(text -> Size.valueOf(text.substring("size ".length())), size -> "size " + size),
                        Parcel::prefixed);
                var named = fields.required("named", string().map(Size::valueOf, Size::name), Parcel::named);
                var german = fields.required(
                        "german", string().map(text -> LocalDate.parse(text, dotted), dotted::format), Parcel::german);
                var iso = fields.required(
                        "iso",
                        string().map(LocalDate::parse, LocalDate::toString)
                                .refine(day -> day.getYear() < 2020, "late", "is too late"),
                        Parcel::iso);
                return values -> new Parcel(
                        values.get(coded),
                        values.get(prefixed),
                        values.get(named),
                        values.get(german),
                        values.get(iso));
            });
            return record(Parcel.class, fields -> {
                var data = fields.required("data", content, parcel -> parcel);
                return values -> values.get(data);
            });
        }

        @PostMapping("/parcels")
        void send(@RequestBody Parcel parcel) {}

        @PostMapping("/orders")
        void place(@RequestBody Validation<Order> order) {}

        @PostMapping(path = "/uploads", consumes = "multipart/form-data")
        void upload(@RequestPart Order order, @RequestPart String remark) {}

        @PostMapping("/categories")
        Category file(@RequestBody Category category) {
            return category;
        }

        @PostMapping("/payments")
        void pay(@RequestBody List<Payment> payments) {}

        @GetMapping("/products/{sku}")
        void find(@PathVariable Sku sku) {}
    }
}
