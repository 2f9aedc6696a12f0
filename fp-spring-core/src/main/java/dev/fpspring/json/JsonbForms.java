package dev.fpspring.json;

import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;

/** Has JSON-B write the forms of the three eager wrappers, and refuse a reader. An effect refuses by itself. */
@Internal
public final class JsonbForms {

    private JsonbForms() {}

    /** JSON-B takes the type from a class's own declaration, so each needs a class. */
    public static JsonbConfig config() {
        return new JsonbConfig().withSerializers(new OfResult(), new OfEither(), new OfValidation(), new OfReader());
    }

    private static final class OfResult implements JsonbSerializer<Result<?>> {
        @Override
        public void serialize(Result<?> value, JsonGenerator generator, SerializationContext context) {
            context.serialize(DataForm.toMap(value), generator);
        }
    }

    private static final class OfEither implements JsonbSerializer<Either<?, ?>> {
        @Override
        public void serialize(Either<?, ?> value, JsonGenerator generator, SerializationContext context) {
            context.serialize(DataForm.toMap(value), generator);
        }
    }

    private static final class OfValidation implements JsonbSerializer<Validation<?>> {
        @Override
        public void serialize(Validation<?> value, JsonGenerator generator, SerializationContext context) {
            context.serialize(DataForm.toMap(value), generator);
        }
    }

    private static final class OfReader implements JsonbSerializer<Reader<?, ?>> {
        @Override
        public void serialize(Reader<?, ?> value, JsonGenerator generator, SerializationContext context) {
            throw new JsonbException(DataForm.refusalOf(value));
        }
    }
}
