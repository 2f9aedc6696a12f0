package dev.fpspring.json;

import static java.util.Objects.requireNonNull;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The cases of a tagged union, from {@link JsonCodecs#union}. The tag stands beside the fields of its case: {@code
 * {"type": "card", "number": "4242"}}. A tag that names no case is a violation with the code {@code tag}.
 */
public final class Union<U> {

    record Case<C>(String tag, Class<C> type, Codec<JsonNode, C> codec) {
        JsonNode encode(Object value) {
            return codec.encode(type.cast(value));
        }
    }

    private final Class<U> type;
    private final String tagField;
    private final List<Case<? extends U>> cases;

    Union(Class<U> type, String tagField, List<Case<? extends U>> cases) {
        this.type = type;
        this.tagField = tagField;
        this.cases = cases;
    }

    /** These cases and one more, whose codec reads and writes an object. */
    public <C extends U> Union<U> with(String tag, Class<C> caseType, Codec<JsonNode, C> codec) {
        List<Case<? extends U>> more = new ArrayList<>(cases);
        for (Case<?> known : cases) {
            if (known.tag().equals(tag) || known.type().isAssignableFrom(caseType)) {
                throw new IllegalArgumentException(
                        "In the union %s, the case '%s' already takes the tag or the type of '%s' (%s)"
                                .formatted(type.getSimpleName(), known.tag(), tag, caseType.getSimpleName()));
            }
        }
        more.add(new Case<>(tag, caseType, codec));
        return new Union<>(type, tagField, more);
    }

    /**
     * The codec.
     *
     * @throws IllegalStateException if the type is sealed and one of its cases is missing
     */
    public Codec<JsonNode, U> build() {
        if (type.isSealed()) {
            requireCovered(type);
        }
        Map<String, Case<? extends U>> byTag = new LinkedHashMap<>();
        cases.forEach(each -> byTag.put(each.tag(), each));
        Codec<JsonNode, String> tags = JsonCodecs.string()
                .refine(byTag::containsKey, "tag", "must be one of " + String.join(", ", byTag.keySet()));
        Codec<JsonNode, String> tagOf = JsonCodecs.record(String.class, fields -> {
            Field<String> tag = fields.required(tagField, tags, value -> value);
            return values -> values.get(tag);
        });
        Map<String, Codec<?, ?>> codecs = new LinkedHashMap<>();
        cases.forEach(each -> codecs.put(each.tag(), each.codec()));
        return Codec.<JsonNode, U>of(
                        type.getSimpleName(),
                        node -> tagOf.decode(node)
                                .flatMap(tag ->
                                        requireNonNull(byTag.get(tag)).codec().decode(node)),
                        this::encode)
                .withShape(new Shape.Cases(tagField, codecs));
    }

    private void requireCovered(Class<?> candidate) {
        if (cases.stream().anyMatch(each -> each.type().isAssignableFrom(candidate))) {
            return;
        }
        if (!candidate.isSealed() || !Modifier.isAbstract(candidate.getModifiers())) {
            throw new IllegalStateException("The union %s has no case for %s. Add one with with(tag, type, codec)."
                    .formatted(type.getSimpleName(), candidate.getSimpleName()));
        }
        for (Class<?> permitted : candidate.getPermittedSubclasses()) {
            requireCovered(permitted);
        }
    }

    private JsonNode encode(U value) {
        for (Case<?> each : cases) {
            if (each.type().isInstance(value)) {
                ObjectNode tagged = JsonNodeFactory.instance.objectNode().put(tagField, each.tag());
                if (each.encode(value) instanceof ObjectNode fields && !fields.has(tagField)) {
                    return tagged.setAll(fields);
                }
                throw new IllegalStateException(
                        "The case '%s' of the union %s must encode to an object without a field '%s'"
                                .formatted(each.tag(), type.getSimpleName(), tagField));
            }
        }
        throw new IllegalArgumentException("The union " + type.getSimpleName() + " has no case for "
                + value.getClass().getName());
    }
}
