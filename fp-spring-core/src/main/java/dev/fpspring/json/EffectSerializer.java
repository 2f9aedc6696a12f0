package dev.fpspring.json;

import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Without it an effect or a reader would be written as an empty object, and its work silently never done. */
final class EffectSerializer extends ValueSerializer<Object> {

    @Override
    public void serialize(Object effect, JsonGenerator generator, SerializationContext context) {
        context.reportBadDefinition(effect.getClass(), DataForm.refusalOf(effect));
    }

    @Override
    public void serializeWithType(
            Object effect, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
        serialize(effect, generator, context);
    }
}
