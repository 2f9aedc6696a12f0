package dev.fpspring.web.openapi;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Text that a codec converts need not look as Jackson writes the Java type, so the codec is asked about what that type adds. */
final class ConvertedText {

    /** The formats that swagger gives Java types. Several examples, since a rule may refuse some values of the right format. */
    private static final Map<String, List<String>> EXAMPLES = Map.of(
            "date", List.of("1990-01-31", "2030-01-31", "2090-01-31"),
            "date-time", List.of("1990-01-31T12:00:00Z", "2030-01-31T12:00:00Z", "2090-01-31T12:00:00Z"),
            "partial-time", List.of("12:00:00"),
            "duration", List.of("PT1S", "PT1H"),
            "uuid", List.of("3f2b8c1e-6a4d-4e7b-9c10-5d8e2a7f4b63", "018f8c1e-6a4d-7e7b-9c10-5d8e2a7f4b63"),
            "uri", List.of("https://example.com/"),
            "url", List.of("https://example.com/"),
            "byte", List.of("dGVhcw=="));

    private ConvertedText() {}

    static void dropWhatIsRefused(Codec<?, ?> codec, Shape.Scalar shape, Schema<?> schema) {
        if (shape.keepsValue() || !"string".equals(schema.getType())) {
            return;
        }
        List<?> constants = schema.getEnum();
        if (constants != null
                && !shape.keywords().containsKey("enum")
                && !constants.stream().allMatch(constant -> accepts(codec, String.valueOf(constant)))) {
            schema.setEnum(null);
        }
        List<String> examples = schema.getFormat() == null ? null : EXAMPLES.get(schema.getFormat());
        if (examples != null
                && !shape.keywords().containsKey("format")
                && examples.stream().noneMatch(example -> accepts(codec, example))) {
            schema.setFormat(null);
        }
    }

    @SuppressWarnings("unchecked") // A body's codecs read JSON.
    private static boolean accepts(Codec<?, ?> codec, String text) {
        try {
            return ((Codec<JsonNode, ?>) codec)
                    .decode(JsonNodeFactory.instance.stringNode(text))
                    .isValid();
        } catch (RuntimeException refused) {
            return false;
        }
    }
}
