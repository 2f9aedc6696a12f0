package dev.fpspring.web.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;

/** The schema of a problem response. */
final class ProblemSchema {

    /** Not "Problem", which an application may well have, nor "ProblemDetail", which springdoc derives from Spring's class. */
    private static final String NAME = "Rfc9457Problem";

    private ProblemSchema() {}

    static Schema<?> referenceIn(Components components) {
        if (components.getSchemas() == null || !components.getSchemas().containsKey(NAME)) {
            components.addSchemas(NAME, problem());
        }
        return new Schema<>().$ref(NAME);
    }

    static Schema<?> violations() {
        return new ArraySchema().items(violation());
    }

    static Schema<?> violation() {
        return new ObjectSchema()
                .addProperty("pointer", new StringSchema().description("Where, as a JSON Pointer"))
                .addProperty("detail", new StringSchema())
                .addProperty("code", new StringSchema());
    }

    private static Schema<?> problem() {
        return new ObjectSchema()
                .addProperty("type", new StringSchema().format("uri-reference"))
                .addProperty("title", new StringSchema())
                .addProperty("status", new IntegerSchema())
                .addProperty("detail", new StringSchema())
                .addProperty("instance", new StringSchema().format("uri-reference"))
                .addProperty("errors", violations().description("What is wrong with an invalid request"))
                .addProperty("omittedErrors", new IntegerSchema().description("How many more errors there are"));
    }
}
