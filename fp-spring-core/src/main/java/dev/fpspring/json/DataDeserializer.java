package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;

/** Reads each {@link DataForm}, and refuses anything else, whatever the mapper thinks of unknown properties. */
final class DataDeserializer extends ValueDeserializer<Object> {

    private final DataForm form;
    private final JavaType type;
    private final List<ElementReader> elements;

    DataDeserializer(DataForm form, JavaType type, List<ElementReader> elements) {
        this.form = form;
        this.type = type;
        this.elements = elements;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        List<JavaType> types = new ArrayList<>(DataSerializer.elementTypes(form, type));
        if (leftIsFailure()) {
            // Jackson need not be able to make the exception class, because it is never asked to.
            types.set(0, context.constructType(JsonNode.class));
        }
        return new DataDeserializer(
                form,
                type,
                types.stream()
                        .map(each -> ElementReader.of(each, property, context))
                        .toList());
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        Object value = switch (form) {
            case RESULT, EITHER, VALIDATION -> oneCase(parser, context);
            case PAIR -> pair(parser, context);
            case NON_EMPTY_LIST -> nonEmptyList(parser, context);
            case VIOLATION -> decode(FailureForm.VIOLATION, parser, context);
            case UNIT -> unit(parser);
        };
        if (!type.getRawClass().isInstance(value)) {
            throw mismatch(parser, "the case " + type.getRawClass().getSimpleName());
        }
        return value;
    }

    private Object oneCase(JsonParser parser, DeserializationContext context) {
        String key = firstKey(parser);
        if (form.firstKey.equals(key) || form.secondKey.equals(key)) {
            parser.nextToken();
            Object value = form.firstKey.equals(key) ? firstCase(parser, context) : secondCase(parser, context);
            if (parser.nextToken() == JsonToken.END_OBJECT) {
                return value;
            }
        }
        throw mismatch(parser, "an object with one key, '" + form.firstKey + "' or '" + form.secondKey + "'");
    }

    @SuppressWarnings("NullAway") // On JDK 17 it cannot see that the type argument is nullable.
    private Object firstCase(JsonParser parser, DeserializationContext context) {
        if (leftIsFailure()) {
            Throwable failure = decode(FailureForm.FAILURE, parser, context);
            if (!DataSerializer.elementTypes(form, type).get(0).getRawClass().isInstance(failure)) {
                throw mismatch(
                        parser, "a left type as wide as Exception, because JSON does not keep a failure's class");
            }
            return Either.left(failure);
        }
        Object value = element(0, parser, context);
        if (form != DataForm.EITHER) {
            return form == DataForm.RESULT
                    ? Result.<@Nullable Object>success(value)
                    : Validation.<@Nullable Object>valid(value);
        }
        if (value == null) {
            throw mismatch(parser, "a left value that is not null");
        }
        return Either.left(value);
    }

    @SuppressWarnings("NullAway") // On JDK 17 it cannot see that the type argument is nullable.
    private Object secondCase(JsonParser parser, DeserializationContext context) {
        return switch (form) {
            case RESULT -> Result.failure((Exception) decode(FailureForm.FAILURE, parser, context));
            case VALIDATION -> Validation.invalid(decode(FailureForm.VIOLATIONS, parser, context));
            default -> Either.<Object, @Nullable Object>right(element(1, parser, context));
        };
    }

    @SuppressWarnings("NullAway") // On JDK 17 it cannot see that the type argument is nullable.
    private Object pair(JsonParser parser, DeserializationContext context) {
        Map<Integer, @Nullable Object> halves = new HashMap<>();
        for (String key = firstKey(parser); key != null; key = parser.nextName()) {
            int position = List.of(form.firstKey, form.secondKey).indexOf(key);
            if (position < 0 || halves.containsKey(position)) {
                break;
            }
            parser.nextToken();
            halves.put(position, element(position, parser, context));
        }
        if (halves.size() != 2 || !parser.hasToken(JsonToken.END_OBJECT)) {
            throw mismatch(parser, "an object with the keys 'first' and 'second'");
        }
        return Pair.<@Nullable Object, @Nullable Object>of(halves.get(0), halves.get(1));
    }

    private Object nonEmptyList(JsonParser parser, DeserializationContext context) {
        List<@Nullable Object> values = new ArrayList<>();
        if (parser.isExpectedStartArrayToken()) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                try {
                    values.add(elements.get(0).read(parser, context));
                } catch (JacksonException inside) {
                    throw inside.prependPath(NonEmptyList.class, values.size());
                }
            }
        }
        if (values.isEmpty() || values.contains(null)) {
            throw mismatch(parser, "an array of at least one element, none of them null");
        }
        return new NonEmptyList<>(
                values.stream().<Object>map(Objects::requireNonNull).toList());
    }

    private Object unit(JsonParser parser) {
        if (firstKey(parser) != null || !parser.hasToken(JsonToken.END_OBJECT)) {
            throw mismatch(parser, "an empty object");
        }
        return Unit.INSTANCE;
    }

    private @Nullable Object element(int position, JsonParser parser, DeserializationContext context) {
        try {
            return elements.get(position).read(parser, context);
        } catch (JacksonException inside) {
            throw inside.prependPath(form.type, position == 0 ? form.firstKey : form.secondKey);
        }
    }

    private <A> A decode(Codec<JsonNode, A> codec, JsonParser parser, DeserializationContext context) {
        Validation<A> decoded = codec.decode(context.readTree(parser));
        if (decoded.isInvalid()) {
            Violation first = decoded.violations().get(0);
            throw mismatch(parser, "its documented form, but '" + first.path() + "' " + first.message());
        }
        return decoded.getOrThrow();
    }

    /** After a type id in a property, the parser is already inside the object. */
    private static @Nullable String firstKey(JsonParser parser) {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            return parser.nextName();
        }
        return parser.hasToken(JsonToken.PROPERTY_NAME) ? parser.currentName() : null;
    }

    private boolean leftIsFailure() {
        return form == DataForm.EITHER
                && DataSerializer.elementTypes(form, type).get(0).isThrowable();
    }

    private MismatchedInputException mismatch(JsonParser parser, String expected) {
        return MismatchedInputException.from(
                parser, type, "Reading a " + form.type.getSimpleName() + " needs " + expected);
    }
}
