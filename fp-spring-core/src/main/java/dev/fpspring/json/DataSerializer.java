package dev.fpspring.json;

import dev.fpspring.data.NonEmptyList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.TypeFactory;

/** Writes each {@link DataForm}. */
final class DataSerializer extends ValueSerializer<Object> {

    private final DataForm form;
    private final JavaType type;
    private final List<ElementWriter> elements;

    DataSerializer(DataForm form, JavaType type, @Nullable BeanProperty property) {
        this.form = form;
        this.type = type;
        this.elements = elementTypes(form, type).stream()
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
        if (value instanceof NonEmptyList<?> list) {
            list.forEach(element -> elements.get(0).write(element, generator, context));
        }
        for (DataForm.Member member : form.membersOf(value)) {
            generator.writeName(member.key());
            if (member.position() < 0) {
                writePlain(member.value(), generator);
            } else {
                elements.get(member.position()).write(member.value(), generator, context);
            }
        }
    }

    /** By hand, so that no setting of the mapper changes the form. */
    private static void writePlain(@Nullable Object plain, JsonGenerator generator) {
        if (plain instanceof Map<?, ?> members) {
            generator.writeStartObject();
            members.forEach((key, member) -> writePlain(member, generator.writeName(key.toString())));
            generator.writeEndObject();
        } else if (plain instanceof List<?> items) {
            generator.writeStartArray();
            items.forEach(item -> writePlain(item, generator));
            generator.writeEndArray();
        } else {
            generator.writeString(String.valueOf(plain));
        }
    }

    /** One type for each type parameter; Object where {@code declared} does not say. */
    static List<JavaType> elementTypes(DataForm form, JavaType declared) {
        JavaType[] known = declared.findTypeParameters(form.type);
        return known.length > 0
                ? List.of(known)
                : Collections.nCopies(form.type.getTypeParameters().length, TypeFactory.unknownType());
    }
}
