package dev.fpspring.web.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.json.Patch;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON forms of the library's data types, where they are part of a body. */
final class DataSchemas {

    private static final TypeFactory TYPES = TypeFactory.defaultInstance();

    private final AnnotatedType annotated;
    private final ModelConverterContext context;
    private final Iterator<ModelConverter> chain;

    DataSchemas(AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> chain) {
        this.annotated = annotated;
        this.context = context;
        this.chain = chain;
    }

    /** The schema of any type: those that are not ours go on to the other converters. */
    @Nullable
    Schema<?> resolve() {
        JavaType type =
                annotated.getType() == null ? TypeFactory.unknownType() : TYPES.constructType(annotated.getType());
        if (type.hasRawClass(NonEmptyList.class)) {
            Schema<?> list =
                    next(standingFor(TYPES.constructCollectionType(List.class, type.containedTypeOrUnknown(0))));
            return list == null || list.getMinItems() != null ? list : list.minItems(1);
        }
        if (type.hasRawClass(Patch.class)) {
            return context.resolve(standingFor(type.containedTypeOrUnknown(0)));
        }
        if (type.hasRawClass(Result.class)) {
            return exactlyOneOf("success", element(type, 0), "failure", failure());
        }
        if (type.hasRawClass(Either.class)) {
            return exactlyOneOf(
                    "left",
                    type.containedTypeOrUnknown(0).isThrowable() ? failure() : element(type, 0),
                    "right",
                    element(type, 1));
        }
        if (type.hasRawClass(Validation.class)) {
            return exactlyOneOf("valid", element(type, 0), "invalid", ProblemSchema.violations());
        }
        if (type.hasRawClass(Pair.class)) {
            return new ObjectSchema().addProperty("first", element(type, 0)).addProperty("second", element(type, 1));
        }
        if (type.hasRawClass(Violation.class)) {
            return ProblemSchema.violation();
        }
        return type.hasRawClass(Unit.class) ? new ObjectSchema() : next(annotated);
    }

    private Schema<?> element(JavaType type, int index) {
        Schema<?> schema = context.resolve(new AnnotatedType(type.containedTypeOrUnknown(index))
                .jsonViewAnnotation(annotated.getJsonViewAnnotation())
                .resolveAsRef(true));
        if (schema == null) {
            return new Schema<>();
        }
        // A type that contains itself comes back whole, while it is still being resolved.
        return schema.getName() != null && context.getDefinedModels().containsKey(schema.getName())
                ? new Schema<>().$ref(schema.getName())
                : schema;
    }

    private static Schema<?> exactlyOneOf(String firstKey, Schema<?> first, String secondKey, Schema<?> second) {
        return new ObjectSchema()
                .addProperty(firstKey, first)
                .addProperty(secondKey, second)
                .minProperties(1)
                .maxProperties(1);
    }

    private static Schema<?> failure() {
        return new ObjectSchema()
                .addProperty("detail", new StringSchema())
                .addProperty("errors", ProblemSchema.violations());
    }

    private @Nullable Schema<?> next(AnnotatedType type) {
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    /** Another type in the same place, so that the annotations of the property still apply. */
    private AnnotatedType standingFor(JavaType type) {
        return new AnnotatedType(type)
                .parent(annotated.getParent())
                .propertyName(annotated.getPropertyName())
                .schemaProperty(annotated.isSchemaProperty())
                .ctxAnnotations(annotated.getCtxAnnotations())
                .jsonViewAnnotation(annotated.getJsonViewAnnotation())
                .resolveAsRef(annotated.isResolveAsRef())
                .skipSchemaName(annotated.isSkipSchemaName())
                .components(annotated.getComponents());
    }
}
