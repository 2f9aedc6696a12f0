package dev.fpspring.benchmarks;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.list;
import static dev.fpspring.json.JsonCodecs.record;
import static dev.fpspring.json.JsonCodecs.string;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.json.JsonCodecs;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** One order under the same rules twice: as a codec, and as annotations for Jackson and Hibernate Validator. */
public final class OrderDecoders {

    private static final String EMAIL = "[^@ ]+@[^@ ]+";
    private static final String SKU = "[A-Z]+-[0-9]+";

    public record Line(
            @NotNull @Pattern(regexp = SKU) String sku,
            @Min(1) @Max(99) int quantity) {}

    public record Order(
            @NotNull @Pattern(regexp = EMAIL) String email,
            @NotEmpty List<@NotNull @Valid Line> lines) {}

    private static final Codec<JsonNode, Line> LINE = record(Line.class, fields -> {
        var sku = fields.required("sku", string().pipe(Codecs.regex(SKU)), Line::sku);
        var quantity = fields.required("quantity", integer().pipe(Codecs.range(1, 99)), Line::quantity);
        return values -> new Line(values.get(sku), values.get(quantity));
    });

    static final Codec<byte[], Order> CODEC = JsonCodecs.bytes().pipe(record(Order.class, fields -> {
        var email = fields.required("email", string().pipe(Codecs.regex(EMAIL)), Order::email);
        var lines = fields.required(
                "lines", list(LINE).refine(all -> !all.isEmpty(), "empty", "must not be empty"), Order::lines);
        return values -> new Order(values.get(email), values.get(lines));
    }));

    private static final ObjectReader READER = JsonMapper.shared().readerFor(Order.class);
    private static final Validator VALIDATOR = jakarta.validation.Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();

    private OrderDecoders() {}

    static Set<ConstraintViolation<Order>> bindAndValidate(byte[] body) {
        Order order = READER.readValue(body);
        return VALIDATOR.validate(order);
    }

    /** In an invalid body, both fields of every line are wrong. */
    static byte[] body(int lines, boolean valid) {
        return IntStream.range(0, lines)
                .mapToObj(i -> "{\"sku\":\"" + (valid ? "TEA-" : "tea-") + (i % 1000) + "\",\"quantity\":"
                        + (valid ? 1 + i % 9 : 0) + "}")
                .collect(Collectors.joining(",", "{\"email\":\"ada@example.com\",\"lines\":[", "]}"))
                .getBytes(UTF_8);
    }
}
