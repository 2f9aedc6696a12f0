package dev.fpspring.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.ShownFailure;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each {@link DataForm} with Jackson 2, and what Jackson 2 writes for a list, a violation and a unit without the module. */
final class Jackson2Deserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
    private final DataForm form;
    private final JavaType type;
    private final @Nullable BeanProperty property;

    Jackson2Deserializer(DataForm form, JavaType type, @Nullable BeanProperty property) {
        this.form = form;
        this.type = type;
        this.property = property;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        return new Jackson2Deserializer(form, type, property);
    }

    @Override
    public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        return types.deserializeTypedFromAny(parser, context);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        try {
            Object value = read(parser, context);
            if (value != null && type.getRawClass().isInstance(value)) {
                return value;
            }
        } catch (IllegalArgumentException misfit) {
            throw mismatch(parser).withCause(misfit);
        }
        throw mismatch(parser);
    }

    /** Null for anything but the form. */
    @SuppressWarnings("NullAway") // On JDK 17 it cannot see that the type arguments are nullable.
    private @Nullable Object read(JsonParser parser, DeserializationContext context) throws IOException {
        if (form == DataForm.NON_EMPTY_LIST && parser.isExpectedStartArrayToken()) {
            return list(parser, context);
        } else if (form == DataForm.UNIT && parser.hasToken(JsonToken.VALUE_STRING)) {
            return Set.of("INSTANCE", "()").contains(parser.getText()) ? Unit.INSTANCE : null;
        }
        Map<String, @Nullable Object> members = new HashMap<>();
        JsonToken token = parser.hasToken(JsonToken.START_OBJECT) ? parser.nextToken() : parser.currentToken();
        for (; token == JsonToken.FIELD_NAME; token = parser.nextToken()) {
            String key = parser.currentName();
            parser.nextToken();
            members.put(key, member(key, parser, context));
        }
        if (token != JsonToken.END_OBJECT) {
            return null;
        }
        Object first = members.get(form.firstKey);
        Object second = members.get(form.secondKey);
        boolean onlyFirst = members.keySet().equals(Set.of(form.firstKey));
        boolean onlySecond = members.keySet().equals(Set.of(form.secondKey));
        return switch (form) {
            case RESULT ->
                onlyFirst
                        ? Result.success(first)
                        : onlySecond
                                ? Result.failure(ShownFailure.fromMap(second).toException())
                                : null;
            case VALIDATION ->
                onlyFirst
                        ? Validation.valid(first)
                        : onlySecond ? Validation.invalid(ShownFailure.violationsOf(second)) : null;
            case EITHER -> onlyFirst && first != null ? left(first) : onlySecond ? Either.right(second) : null;
            case PAIR -> members.keySet().equals(Set.of(form.firstKey, form.secondKey)) ? Pair.of(first, second) : null;
            case NON_EMPTY_LIST -> members.get("toList");
            case VIOLATION -> violation(members);
            case UNIT -> members.isEmpty() ? Unit.INSTANCE : null;
        };
    }

    private @Nullable Object member(String key, JsonParser parser, DeserializationContext context) throws IOException {
        if (form == DataForm.NON_EMPTY_LIST && key.equals("toList") && parser.isExpectedStartArrayToken()) {
            return list(parser, context);
        } else if (!key.isEmpty() && key.equals(form.firstKey) && !leftIsFailure()) {
            return element(0, parser, context);
        } else if (key.equals(form.secondKey) && (form == DataForm.EITHER || form == DataForm.PAIR)) {
            return element(1, parser, context);
        }
        return plain(context.readTree(parser));
    }

    private @Nullable Object list(JsonParser parser, DeserializationContext context) throws IOException {
        List<Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Object element = element(0, parser, context);
            if (element == null) {
                return null;
            }
            elements.add(element);
        }
        return new NonEmptyList<>(elements);
    }

    private @Nullable Object element(int position, JsonParser parser, DeserializationContext context)
            throws IOException {
        JavaType element = Jackson2Serializer.elementType(form, type, position);
        JsonDeserializer<Object> value = context.findContextualValueDeserializer(element, property);
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return value.getNullValue(context);
        }
        TypeDeserializer typeId = context.getFactory().findTypeDeserializer(context.getConfig(), element);
        return typeId == null
                ? value.deserialize(parser, context)
                : value.deserializeWithType(parser, context, typeId.forProperty(property));
    }

    private @Nullable Object left(Object member) {
        Object left = leftIsFailure() ? ShownFailure.fromMap(member).toException() : member;
        return Jackson2Serializer.elementType(form, type, 0).getRawClass().isInstance(left) ? Either.left(left) : null;
    }

    private boolean leftIsFailure() {
        return form == DataForm.EITHER
                && Jackson2Serializer.elementType(form, type, 0).isThrowable();
    }

    private static Violation violation(Map<String, @Nullable Object> members) {
        members.putIfAbsent("pointer", members.get("path"));
        members.putIfAbsent("detail", members.get("message"));
        return ShownFailure.violationOf(members);
    }

    /** Maps, lists and text, whatever the mapper's default typing. Any other node stays itself. */
    private static @Nullable Object plain(JsonNode node) {
        if (node.isObject()) {
            Map<String, @Nullable Object> members = new HashMap<>();
            node.properties().forEach(member -> members.put(member.getKey(), plain(member.getValue())));
            return members;
        } else if (node.isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            node.forEach(item -> items.add(plain(item)));
            return items;
        }
        return node.isNull() ? null : node.isTextual() ? node.textValue() : node;
    }

    private MismatchedInputException mismatch(JsonParser parser) {
        return MismatchedInputException.from(
                parser, type, "Reading a " + type.getRawClass().getSimpleName() + " needs its documented form");
    }
}
