package dev.fpspring.sample.order;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.nonEmptyList;
import static dev.fpspring.json.JsonCodecs.record;
import static dev.fpspring.json.JsonCodecs.string;

import dev.fpspring.codec.Codec;
import dev.fpspring.sample.order.NewOrder.Item;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JsonNode;

/** Each bean binds and validates the request bodies of its type. */
@Configuration(proxyBeanMethods = false)
class OrderCodecs {

    private static final Codec<JsonNode, String> EMAIL = string().refine(
                    email -> email.length() <= 254, "too_long", "must have at most 254 characters")
            .refine(
                    Pattern.compile("[^@\\p{Z}\\p{C}]+@[^@\\p{Z}\\p{C}]+").asMatchPredicate(),
                    "email",
                    "must be an email address");

    private static final Codec<JsonNode, String> SKU = string().refine(
                    Pattern.compile("\\P{C}{1,64}").asMatchPredicate(),
                    "sku",
                    "must have 1 to 64 printable characters");

    private static final Codec<JsonNode, Integer> QUANTITY =
            integer().refine(quantity -> quantity > 0, "range", "must be at least 1");

    private static final Codec<JsonNode, Integer> INDEX =
            integer().refine(index -> index >= 0, "range", "must be at least 0");

    private static final Codec<JsonNode, Item> ITEM = record(Item.class, fields -> {
        var sku = fields.required("sku", SKU, Item::sku);
        var quantity = fields.required("quantity", QUANTITY, Item::quantity);
        return values -> new Item(values.get(sku), values.get(quantity));
    });

    @Bean
    Codec<JsonNode, NewOrder> newOrderCodec() {
        return record(NewOrder.class, fields -> {
            var email = fields.required("email", EMAIL, NewOrder::email);
            var lines = fields.required("lines", nonEmptyList(ITEM), NewOrder::lines);
            return values -> new NewOrder(values.get(email), values.get(lines));
        });
    }

    @Bean
    Codec<JsonNode, LineChange> lineChangeCodec() {
        return record(LineChange.class, fields -> {
            var line = fields.required("line", INDEX, LineChange::line);
            var quantity = fields.required("quantity", QUANTITY, LineChange::quantity);
            return values -> new LineChange(values.get(line), values.get(quantity));
        });
    }
}
