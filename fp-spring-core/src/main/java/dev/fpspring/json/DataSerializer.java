package dev.fpspring.json;

import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes each {@link DataForm}. */
final class DataSerializer extends ValueSerializer<Object> {

    private final DataForm form;
    private final JavaType type;
    private final List<ElementWriter> elements;

    DataSerializer(DataForm form, JavaType type, @Nullable BeanProperty property) {
        this.form = form;
        this.type = type;
        this.elements = form.elementTypes(type).stream()
                .map(element -> new ElementWriter(element, property))
                .toList();
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        return property == null ? this : new DataSerializer(form, type, property);
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
        if (form == DataForm.NON_EMPTY_LIST) {
            generator.writeStartArray(value);
            writeContent(value, generator, context);
            generator.writeEndArray();
        } else {
            generator.writeStartObject(value);
            writeContent(value, generator, context);
            generator.writeEndObject();
        }
    }

    @Override
    public void serializeWithType(
            Object value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
        JsonToken shape = form == DataForm.NON_EMPTY_LIST ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
        WritableTypeId id = types.writeTypePrefix(generator, context, types.typeId(value, shape));
        writeContent(value, generator, context);
        types.writeTypeSuffix(generator, context, id);
    }

    private void writeContent(Object value, JsonGenerator generator, SerializationContext context) {
        if (value instanceof Result.Success<?> success) {
            writeElement(0, success.value(), generator, context);
        } else if (value instanceof Result.Failure<?> failure) {
            writeTree(form.secondKey, FailureForm.FAILURE.encode(failure.error()), generator, context);
        } else if (value instanceof Either.Left<?, ?> left) {
            if (left.value() instanceof Throwable failure) {
                writeTree(form.firstKey, FailureForm.FAILURE.encode(failure), generator, context);
            } else {
                writeElement(0, left.value(), generator, context);
            }
        } else if (value instanceof Either.Right<?, ?> right) {
            writeElement(1, right.value(), generator, context);
        } else if (value instanceof Validation.Valid<?> valid) {
            writeElement(0, valid.value(), generator, context);
        } else if (value instanceof Validation.Invalid<?> invalid) {
            writeTree(form.secondKey, FailureForm.VIOLATIONS.encode(invalid.errors()), generator, context);
        } else if (value instanceof Pair<?, ?> pair) {
            writeElement(0, pair.first(), generator, context);
            writeElement(1, pair.second(), generator, context);
        } else if (value instanceof NonEmptyList<?> list) {
            list.forEach(element -> elements.get(0).write(element, generator, context));
        } else if (value instanceof Violation violation) {
            FailureForm.VIOLATION
                    .encode(violation)
                    .forEachEntry((key, node) -> writeTree(key, node, generator, context));
        }
    }

    private void writeElement(
            int position, @Nullable Object element, JsonGenerator generator, SerializationContext context) {
        generator.writeName(position == 0 ? form.firstKey : form.secondKey);
        elements.get(position).write(element, generator, context);
    }

    private static void writeTree(String key, JsonNode tree, JsonGenerator generator, SerializationContext context) {
        generator.writeName(key);
        tree.serialize(generator, context);
    }
}
