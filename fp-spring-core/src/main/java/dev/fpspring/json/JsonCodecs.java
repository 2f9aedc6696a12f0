package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.codec.Shape;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.LongNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Codecs from JSON trees. Nothing is coerced: a value of the wrong JSON type is a violation with the code {@code type}.
 * The codecs from text follow {@code string()}, as in {@code string().pipe(Codecs.uuid())}.
 */
public final class JsonCodecs {

    private JsonCodecs() {}

    public static Codec<JsonNode, String> string() {
        return typed("string", "must be a string", JsonNode::isString, JsonNode::stringValue, StringNode::valueOf)
                .withShape(scalar("string"));
    }

    public static Codec<JsonNode, Boolean> bool() {
        return typed(
                        "boolean",
                        "must be true or false",
                        JsonNode::isBoolean,
                        JsonNode::booleanValue,
                        BooleanNode::valueOf)
                .withShape(scalar("boolean"));
    }

    /** A whole number; 2.0 is one. Codes: {@code precision} for a fraction, {@code overflow}. */
    public static Codec<JsonNode, Integer> integer() {
        return Codec.<JsonNode, Integer>of("int", JsonNumbers::toInt, IntNode::valueOf)
                .withShape(number("integer", "int32"));
    }

    /** As {@link #integer()}, for a long. */
    public static Codec<JsonNode, Long> longInteger() {
        return Codec.<JsonNode, Long>of("long", JsonNumbers::toLong, LongNode::valueOf)
                .withShape(number("integer", "int64"));
    }

    /** An exact decimal that keeps its scale. Code: {@code overflow}, for a scale further than 1,000 from zero. */
    public static Codec<JsonNode, BigDecimal> decimal() {
        return Codec.<JsonNode, BigDecimal>of("decimal", JsonNumbers::toDecimal, DecimalNode::valueOf)
                .withShape(scalar("number"));
    }

    /**
     * A number whose every digit survives as a double. Codes: {@code precision}, {@code overflow}. JSON has no NaN or
     * infinity, so encoding one is an {@code IllegalArgumentException}.
     */
    public static Codec<JsonNode, Double> floatingPoint() {
        return Codec.<JsonNode, Double>of("double", JsonNumbers::toDouble, JsonNumbers::fromDouble)
                .withShape(number("number", "double"));
    }

    /** An array. Each violation is under its index. */
    public static <A> Codec<JsonNode, List<A>> list(Codec<JsonNode, A> element) {
        return piped(array(), Codecs.list(element));
    }

    /** An array of at least one element. Code: {@code empty}. */
    public static <A> Codec<JsonNode, NonEmptyList<A>> nonEmptyList(Codec<JsonNode, A> element) {
        return piped(array(), Codecs.nonEmptyList(element));
    }

    /** An object with any keys. Each violation is under its key. */
    public static <K, V> Codec<JsonNode, Map<K, V>> map(Codec<String, K> key, Codec<JsonNode, V> value) {
        return piped(
                typed(
                        "object",
                        "must be an object",
                        JsonNode::isObject,
                        JsonCodecs::properties,
                        properties -> JsonNodeFactory.instance.objectNode().setAll(properties)),
                Codecs.map(key, value));
    }

    /**
     * An object with known fields. {@code definition} runs once: it declares the fields, and returns the function that
     * makes a value of them.
     *
     * <pre>{@code
     * record(Line.class, fields -> {
     *     var sku = fields.required("sku", string(), Line::sku);
     *     var quantity = fields.required("quantity", integer(), Line::quantity);
     *     return values -> new Line(values.get(sku), values.get(quantity));
     * });
     * }</pre>
     *
     * <p>Violations come in the order of the declarations. Fields that are not declared are ignored. The constructor may
     * refuse its arguments, as in {@link Codec#map(Function, Function)}.
     */
    public static <R> Codec<JsonNode, R> record(
            Class<R> type, Function<? super Fields<R>, Function<FieldValues, R>> definition) {
        Fields<R> fields = new Fields<>(type);
        Function<FieldValues, R> constructor = definition.apply(fields);
        return fields.build(constructor);
    }

    /**
     * Binds the tree as {@code mapper} does, with its coercions. Jackson stops at the first value that does not fit, so there is one
     * violation, or those of a constructor. Codes: {@code typeMismatch}, {@code invalid}, {@code unknown}. A type that
     * Jackson cannot bind at all is a bug, and propagates.
     */
    public static <A> Codec<JsonNode, A> of(ObjectMapper mapper, Class<A> type) {
        return JacksonBinding.codec(mapper, type);
    }

    /** {@link #of(ObjectMapper, Class)} for a generic type. */
    public static <A> Codec<JsonNode, A> of(ObjectMapper mapper, TypeReference<A> type) {
        return JacksonBinding.codec(mapper, type.getType());
    }

    /** Starts the codec of a sealed type, whose objects name their case in the field {@code tagField}. */
    public static <U> Union<U> union(Class<U> type, String tagField) {
        return new Union<>(type, tagField, List.of());
    }

    /** Bytes as a JSON tree: {@link #bytes(Charset, StreamReadConstraints)} with UTF-8 and Jackson's default limits. */
    public static Codec<byte[], JsonNode> bytes() {
        return bytes(StandardCharsets.UTF_8, StreamReadConstraints.defaults());
    }

    /**
     * Bytes as a JSON tree whose numbers are exact. A byte-order mark, or text that is plainly UTF-16 or UTF-32, wins over
     * {@code charset}. The limit on a number's length also bounds its scale.
     *
     * <p>A failure is one violation, which says where. Codes: {@code empty}, {@code encoding}, {@code syntax}, {@code
     * duplicate_key}, {@code limit}.
     */
    public static Codec<byte[], JsonNode> bytes(Charset charset, StreamReadConstraints constraints) {
        JsonDocument document = new JsonDocument(constraints);
        Codec<byte[], String> text = Codecs.text(charset);
        return Codec.of(
                "JSON",
                bytes -> UnicodeSignature.of(bytes).orElse(text).decode(bytes).flatMap(document::parse),
                tree -> text.encode(document.print(tree, charset)));
    }

    private static Codec<JsonNode, List<JsonNode>> array() {
        return typed(
                "array",
                "must be an array",
                JsonNode::isArray,
                JsonCodecs::elements,
                elements -> JsonNodeFactory.instance.arrayNode(elements.size()).addAll(elements));
    }

    private static List<JsonNode> elements(JsonNode array) {
        Collection<JsonNode> elements = ((ArrayNode) array).values();
        return elements instanceof List<JsonNode> list ? list : new ArrayList<>(elements);
    }

    private static Map<String, JsonNode> properties(JsonNode object) {
        Map<String, JsonNode> properties = new LinkedHashMap<>();
        ((ObjectNode) object).forEachEntry(properties::put);
        return properties;
    }

    private static <C, A> Codec<JsonNode, A> piped(Codec<JsonNode, C> container, Codec<C, A> content) {
        return container.pipe(content).named(content.name()).withShape(content.shape());
    }

    private static Shape scalar(String type) {
        return new Shape.Scalar(Map.of("type", type), true);
    }

    private static Shape number(String type, String format) {
        return new Shape.Scalar(Map.of("type", type, "format", format), true);
    }

    private static <A> Codec<JsonNode, A> typed(
            String name,
            String message,
            Predicate<JsonNode> is,
            Function<JsonNode, A> read,
            Function<A, JsonNode> write) {
        Validation<A> wrongType = Validation.invalid(Violation.of("type", message));
        return Codec.of(name, node -> is.test(node) ? Validation.valid(read.apply(node)) : wrongType, write);
    }
}
