package dev.fpspring.json;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.nonEmptyList;
import static dev.fpspring.json.JsonCodecs.record;
import static dev.fpspring.json.JsonCodecs.string;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CodecsDocsTest {

    record Sku(String value) {}

    static final Codec<String, Sku> SKU = Codecs.regex("[A-Z]+-[0-9]+").map(Sku::new, Sku::value);

    record Line(Sku sku, int quantity) {}

    record Order(String email, NonEmptyList<Line> lines, Optional<String> note) {}

    static final Codec<JsonNode, Line> LINE = record(Line.class, fields -> {
        var sku = fields.required("sku", string().pipe(SKU), Line::sku);
        var quantity = fields.required("quantity", integer().pipe(Codecs.range(1, 99)), Line::quantity);
        return values -> new Line(values.get(sku), values.get(quantity));
    });

    static final Codec<JsonNode, Order> ORDER = record(Order.class, fields -> {
        var email = fields.required("email", string().pipe(Codecs.nonEmptyString()), Order::email);
        var lines = fields.required("lines", nonEmptyList(LINE), Order::lines);
        var note = fields.optional("note", string(), Order::note);
        return values -> new Order(values.get(email), values.get(lines), values.get(note));
    });

    record Member(int age, String guardian) {}

    sealed interface Payment {}

    record Card(String token) implements Payment {}

    record Cash() implements Payment {}

    @Test
    void textIsDecodedAndEncoded() {
        assertThat(SKU.decode("TEA-1")).isEqualTo(Validation.valid(new Sku("TEA-1")));
        assertThat(SKU.decode("tea").isInvalid()).isTrue();
        assertThat(SKU.encode(new Sku("TEA-1"))).isEqualTo("TEA-1");
    }

    @Test
    void threeBadFieldsGiveThreeViolationsInOrder() {
        String json = """
                {"email": "", "lines": [{"sku": "tea", "quantity": 1}, {"sku": "TEA-1", "quantity": 0}]}""";
        Validation<Order> order = JsonCodecs.bytes().pipe(ORDER).decode(json.getBytes(UTF_8));

        assertThat(order.violations())
                .map(Violation::path)
                .containsExactly("/email", "/lines/0/sku", "/lines/1/quantity");
    }

    @Test
    void onlyAMinorNeedsAGuardian() {
        Codec<JsonNode, String> anyText = string().withDefault("");
        Codec<JsonNode, String> someText = string().pipe(Codecs.nonEmptyString());
        Codec<JsonNode, Member> member = record(Member.class, fields -> {
            var age = fields.required("age", integer(), Member::age);
            var guardian = fields.dependent(
                    "guardian", earlier -> earlier.get(age) < 18 ? someText : anyText, Member::guardian);
            return values -> new Member(values.get(age), values.get(guardian));
        });

        assertThat(Examples.decode(member, "{'age': 30}").getOrThrow()).isEqualTo(new Member(30, ""));
        assertThat(Examples.decode(member, "{'age': 15}").violations())
                .map(Violation::path)
                .containsExactly("/guardian");
    }

    @Test
    void aUnionPutsItsTagBesideTheFields() {
        Codec<JsonNode, Card> card = record(Card.class, fields -> {
            var token = fields.required("token", string(), Card::token);
            return values -> new Card(values.get(token));
        });
        Codec<JsonNode, Payment> payment = JsonCodecs.union(Payment.class, "type")
                .with("card", Card.class, card)
                .with("cash", Cash.class, record(Cash.class, fields -> values -> new Cash()))
                .build();

        assertThat(payment.encode(new Card("t1"))).hasToString("{\"type\":\"card\",\"token\":\"t1\"}");
    }
}
