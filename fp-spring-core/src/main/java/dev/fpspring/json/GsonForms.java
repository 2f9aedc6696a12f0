package dev.fpspring.json;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSerializer;
import dev.fpspring.Internal;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.List;

/** Has Gson write the forms of the three eager wrappers, and refuse an effect or a reader. */
@Internal
public final class GsonForms {

    private GsonForms() {}

    public static void addTo(GsonBuilder gson) {
        JsonSerializer<Object> form = (value, type, context) -> context.serialize(DataForm.toMap(value));
        JsonSerializer<Object> refusal = (work, type, context) -> {
            throw new JsonIOException(DataForm.refusalOf(work));
        };
        List.of(Result.class, Either.class, Validation.class)
                .forEach(type -> gson.registerTypeHierarchyAdapter(type, form));
        List.of(Effect.class, EffectStream.class, Reader.class)
                .forEach(type -> gson.registerTypeHierarchyAdapter(type, refusal));
    }
}
