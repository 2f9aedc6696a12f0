package dev.fpspring.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads the values of one type parameter, as Jackson reads the elements of a list. */
record ElementReader(
        ValueDeserializer<Object> value, @Nullable TypeDeserializer typeId) {

    static ElementReader of(JavaType type, @Nullable BeanProperty property, DeserializationContext context) {
        TypeDeserializer typeId = context.findTypeDeserializer(type);
        return new ElementReader(
                context.findContextualValueDeserializer(type, property),
                typeId == null ? null : typeId.forProperty(property));
    }

    @Nullable
    Object read(JsonParser parser, DeserializationContext context) {
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return value.getNullValue(context);
        }
        return typeId == null ? value.deserialize(parser, context) : value.deserializeWithType(parser, context, typeId);
    }
}
