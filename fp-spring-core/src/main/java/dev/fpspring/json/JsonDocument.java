package dev.fpspring.json;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Text as a JSON tree. Jackson's parser reads the tokens. The tree is built here because each way to fail needs its own
 * code, and a message that, unlike Jackson's, does not quote the input.
 */
final class JsonDocument {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Shared, because no other token takes as much memory for as few bytes. */
    private static final List<StringNode> ONE_CHARACTER = IntStream.range(0, 128)
            .mapToObj(code -> StringNode.valueOf(Character.toString(code)))
            .toList();

    private final StreamReadConstraints limits;
    private final JsonMapper mapper;

    JsonDocument(StreamReadConstraints limits) {
        this.limits = limits;
        this.mapper = new JsonMapper(JsonFactory.builder()
                .streamReadConstraints(limits)
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(limits.getMaxNestingDepth())
                        .build())
                .build());
    }

    Validation<JsonNode> parse(String text) {
        boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
        try (JsonParser parser = mapper.createParser(marked ? text.substring(1) : text)) {
            return document(parser);
        }
    }

    /** Falls back on escapes if the text has a character that {@code charset} lacks, or half a surrogate pair. */
    String print(JsonNode tree, Charset charset) {
        String text = mapper.writeValueAsString(tree);
        return charset.newEncoder().canEncode(text)
                ? text
                : mapper.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(tree);
    }

    private Validation<JsonNode> document(JsonParser parser) {
        try {
            JsonToken first = parser.nextToken();
            if (first == null) {
                return Validation.invalid(Violation.of("empty", "is empty"));
            }
            JsonNode tree = value(parser, first);
            return parser.nextToken() == null
                    ? Validation.valid(tree)
                    : Validation.invalid(
                            at(parser.currentTokenLocation(), "syntax", "goes on after the end of the JSON value"));
        } catch (ValidationException refused) {
            return Validation.invalid(refused.violations());
        } catch (StreamConstraintsException beyondLimit) {
            return Validation.invalid(at(parser.currentLocation(), "limit", exceeded(parser, beyondLimit)));
        } catch (JacksonException broken) {
            String what = broken instanceof UnexpectedEndOfInputException
                    ? "ends in the middle of the JSON value"
                    : "is not valid JSON";
            return Validation.invalid(
                    at(Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation()), "syntax", what));
        }
    }

    private JsonNode value(JsonParser parser, JsonToken token) {
        return switch (token) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_STRING -> string(parser.getString());
            case VALUE_NUMBER_INT -> whole(parser);
            case VALUE_NUMBER_FLOAT -> decimal(parser);
            case VALUE_TRUE -> NODES.booleanNode(true);
            case VALUE_FALSE -> NODES.booleanNode(false);
            case VALUE_NULL -> NODES.nullNode();
            default -> throw new IllegalStateException("The parser gave " + token + " for a value");
        };
    }

    private JsonNode object(JsonParser parser) {
        ObjectNode object = NODES.objectNode();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            if (object.has(key)) {
                Violation repeated = at(parser.currentTokenLocation(), "duplicate_key", "has a duplicate key");
                String path = parser.streamReadContext().pathAsPointer().toString();
                throw refusal(new Violation(path, repeated.code(), repeated.message(), null));
            }
            object.set(key, value(parser, parser.nextToken()));
        }
        return object;
    }

    private JsonNode array(JsonParser parser) {
        ArrayNode array = NODES.arrayNode();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            array.add(value(parser, token));
        }
        return array;
    }

    private static JsonNode string(String text) {
        return text.length() == 1 && text.charAt(0) < ONE_CHARACTER.size()
                ? ONE_CHARACTER.get(text.charAt(0))
                : NODES.stringNode(text);
    }

    private static JsonNode whole(JsonParser parser) {
        return switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getBigIntegerValue());
        };
    }

    private JsonNode decimal(JsonParser parser) {
        BigDecimal value;
        try {
            value = parser.getDecimalValue();
        } catch (JacksonException | NumberFormatException exponentBeyondInt) {
            throw refusal(at(parser.currentTokenLocation(), "limit", longNumber()));
        }
        if (Math.abs((long) value.scale()) > limits.getMaxNumberLength()) {
            throw refusal(at(parser.currentTokenLocation(), "limit", longNumber()));
        }
        // A BigDecimal has no negative zero.
        return value.signum() == 0 && parser.getString().equals("-0.0")
                ? NODES.numberNode(-0.0)
                : DecimalNode.valueOf(value);
    }

    private String exceeded(JsonParser parser, StreamConstraintsException failure) {
        if (parser.streamReadContext().getNestingDepth() > limits.getMaxNestingDepth()) {
            return "is nested deeper than " + limits.getMaxNestingDepth() + " levels";
        }
        // Jackson tells its other limits apart only in the message.
        String message = String.valueOf(failure.getOriginalMessage());
        if (message.startsWith("Number")) {
            return longNumber();
        }
        if (message.startsWith("Token")) {
            return "has more than " + limits.getMaxTokenCount() + " tokens (values, keys and brackets)";
        }
        return message.startsWith("Name")
                ? "has a key of more than " + limits.getMaxNameLength() + " characters"
                : "is longer than the parser allows";
    }

    private String longNumber() {
        return "has a number of more than " + limits.getMaxNumberLength() + " digits";
    }

    private static ValidationException refusal(Violation violation) {
        return new ValidationException(NonEmptyList.of(violation));
    }

    private static Violation at(TokenStreamLocation where, String code, String what) {
        return Violation.of(code, what + " at line " + where.getLineNr() + ", column " + where.getColumnNr());
    }
}
