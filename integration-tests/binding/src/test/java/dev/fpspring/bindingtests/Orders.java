package dev.fpspring.bindingtests;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.list;
import static dev.fpspring.json.JsonCodecs.record;
import static dev.fpspring.json.JsonCodecs.string;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.JsonNode;

/** The types of the tests' application, and their codecs. */
@Configuration(proxyBeanMethods = false)
public class Orders {

    /** Public, so that Spring could fall back on its constructor. */
    public record Sku(String value) {}

    public record Line(Sku sku, int quantity) {}

    public record Order(@Size(max = 20) String email, List<Line> lines) {}

    public record Search(Sku sku) {}

    interface Strict {}

    public record Guest(@Min(18) int age) {}

    /** Has no codec, and checks itself. */
    public record Table(int seats) {
        public Table {
            if (seats < 0) {
                throw new IllegalArgumentException("secret");
            }
            if (seats > 12) {
                throw new ValidationException(NonEmptyList.of(
                        Violation.of("range", "must be at most 12").at("seats")));
            }
        }
    }

    /** Has no codec. */
    public record Party(
            @JsonProperty("host_name") @NotBlank @Size(min = 5, groups = Strict.class)
            String host,

            List<@Valid Guest> guests) {}

    static final Codec<String, Sku> SKU = Codecs.regex("[A-Z]+-[0-9]+").map(Sku::new, Sku::value);

    static final Codec<JsonNode, Line> LINE = record(Line.class, fields -> {
        var sku = fields.required("sku", string().pipe(SKU), Line::sku);
        var quantity = fields.required("quantity", integer().pipe(Codecs.range(1, 99)), Line::quantity);
        return values -> new Line(values.get(sku), values.get(quantity));
    });

    static final Codec<JsonNode, Order> ORDER = record(Order.class, fields -> {
        var email = fields.required("email", string().pipe(Codecs.nonEmptyString()), Order::email);
        var lines = fields.required("lines", list(LINE), Order::lines);
        return values -> new Order(values.get(email), values.get(lines));
    });

    @Bean
    Codec<JsonNode, Order> orderCodec() {
        return ORDER;
    }

    @Bean
    Codec<String, Sku> skuCodec() {
        return SKU;
    }
}
