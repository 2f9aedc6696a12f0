package dev.fpspring.json;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes the values of one type parameter, as Jackson writes the elements of a list: with their type ids and formats. */
final class ElementWriter {

    private record Writers(
            ValueSerializer<Object> value, @Nullable TypeSerializer typeId) {}

    private final JavaType declared;
    private final @Nullable BeanProperty property;
    private final Map<Class<?>, Writers> byClass = new ConcurrentHashMap<>();

    ElementWriter(JavaType declared, @Nullable BeanProperty property) {
        this.declared = declared;
        this.property = property;
    }

    void write(@Nullable Object value, JsonGenerator generator, SerializationContext context) {
        if (value == null) {
            context.defaultSerializeNullValue(generator);
            return;
        }
        Writers writers = byClass.get(value.getClass());
        if (writers == null) {
            writers = find(value.getClass(), context);
            byClass.put(value.getClass(), writers);
        }
        if (writers.typeId() == null) {
            writers.value().serialize(value, generator, context);
        } else {
            writers.value().serializeWithType(value, generator, context, writers.typeId());
        }
    }

    private Writers find(Class<?> type, SerializationContext context) {
        JavaType actual = declared.hasGenericTypes()
                ? context.constructSpecializedType(declared, type)
                : context.constructType(type);
        // At the root the declared type is erased, and the value's own class must say whether it has a type id.
        TypeSerializer typeId = context.findTypeSerializer(declared);
        if (typeId == null && declared.isJavaLangObject()) {
            typeId = context.findTypeSerializer(actual);
        }
        return new Writers(context.findContentValueSerializer(actual, property), typeId);
    }
}
