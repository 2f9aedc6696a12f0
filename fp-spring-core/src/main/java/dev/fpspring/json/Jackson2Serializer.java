package dev.fpspring.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.fpspring.data.NonEmptyList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each {@link DataForm} with Jackson 2, and refuses an effect or a reader. */
final class Jackson2Serializer extends JsonSerializer<Object> implements ContextualSerializer {
    private final JavaType type;
    private final @Nullable BeanProperty property;

    Jackson2Serializer(JavaType type, @Nullable BeanProperty property) {
        this.type = type;
        this.property = property;
    }

    static JavaType elementType(DataForm form, JavaType declared, int position) {
        JavaType[] known = declared.findTypeParameters(form.type);
        return known.length > 0 ? known[position] : TypeFactory.unknownType();
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property) {
        return new Jackson2Serializer(type, property);
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializerProvider provider) throws IOException {
        if (value instanceof NonEmptyList<?>) {
            generator.writeStartArray(value);
            writeContent(value, generator, provider);
            generator.writeEndArray();
        } else {
            generator.writeStartObject(value);
            writeContent(value, generator, provider);
            generator.writeEndObject();
        }
    }

    @Override
    public void serializeWithType(
            Object value, JsonGenerator generator, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        JsonToken shape = value instanceof NonEmptyList<?> ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
        WritableTypeId id = types.writeTypePrefix(generator, types.typeId(value, shape));
        writeContent(value, generator, provider);
        types.writeTypeSuffix(generator, id);
    }

    private void writeContent(Object value, JsonGenerator generator, SerializerProvider provider) throws IOException {
        DataForm form = DataForm.of(value.getClass());
        if (form == null) {
            provider.reportBadDefinition(type, DataForm.refusalOf(value));
            return;
        }
        if (value instanceof NonEmptyList<?> list) {
            for (Object element : list) {
                writeElement(element, elementType(form, type, 0), generator, provider);
            }
        }
        for (DataForm.Member member : form.membersOf(value)) {
            generator.writeFieldName(member.key());
            if (member.position() < 0) {
                writePlain(member.value(), generator);
            } else {
                writeElement(member.value(), elementType(form, type, member.position()), generator, provider);
            }
        }
    }

    private void writeElement(
            @Nullable Object element, JavaType declared, JsonGenerator generator, SerializerProvider provider)
            throws IOException {
        if (element == null) {
            provider.defaultSerializeNull(generator);
            return;
        }
        JavaType actual = declared.hasGenericTypes()
                ? provider.constructSpecializedType(declared, element.getClass())
                : provider.constructType(element.getClass());
        JsonSerializer<Object> serializer = provider.findContentValueSerializer(actual, property);
        TypeSerializer typeId = provider.findTypeSerializer(declared);
        // At the root the declared type is erased, and the value's own class must say whether it has a type id.
        typeId = typeId == null && declared.isJavaLangObject() ? provider.findTypeSerializer(actual) : typeId;
        if (typeId == null) {
            serializer.serialize(element, generator, provider);
        } else {
            serializer.serializeWithType(element, generator, provider, typeId);
        }
    }

    private static void writePlain(@Nullable Object plain, JsonGenerator generator) throws IOException {
        if (plain instanceof Map<?, ?> members) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                generator.writeFieldName(member.getKey().toString());
                writePlain(member.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (plain instanceof List<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                writePlain(item, generator);
            }
            generator.writeEndArray();
        } else {
            generator.writeString(String.valueOf(plain));
        }
    }
}
