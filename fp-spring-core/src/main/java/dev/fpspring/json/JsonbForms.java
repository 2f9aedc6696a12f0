package dev.fpspring.json;

import dev.fpspring.Internal;
import dev.fpspring.data.WrapperCase;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;

/** Has JSON-B write the forms of the three eager wrappers. An effect refuses by itself. */
@Internal
public final class JsonbForms {

    private JsonbForms() {}

    public static JsonbConfig config() {
        return new JsonbConfig().withSerializers(new Form());
    }

    private static final class Form implements JsonbSerializer<WrapperCase> {
        @Override
        public void serialize(WrapperCase value, JsonGenerator generator, SerializationContext context) {
            context.serialize(DataForm.toMap(value), generator);
        }
    }
}
