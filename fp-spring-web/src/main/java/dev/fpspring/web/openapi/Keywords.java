package dev.fpspring.web.openapi;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fills a schema, in the form of OpenAPI 3.0 and of 3.1 at once. */
final class Keywords {

    private Keywords() {}

    @CanIgnoreReturnValue
    static <T> Schema<T> apply(Map<String, Object> keywords, Schema<T> schema) {
        keywords.forEach((keyword, value) -> {
            switch (keyword) {
                case "type" -> {
                    schema.setType((String) value);
                    schema.addType((String) value);
                }
                case "format" -> schema.setFormat((String) value);
                case "pattern" -> schema.setPattern((String) value);
                case "minLength" -> schema.setMinLength((Integer) value);
                case "minimum" -> schema.setMinimum((BigDecimal) value);
                case "maximum" -> schema.setMaximum((BigDecimal) value);
                case "enum" -> schema.setEnum(constants(value));
                default -> throw new IllegalArgumentException("Unknown keyword of a shape: " + keyword);
            }
        });
        return schema;
    }

    /** Adds what annotations say of the Java type: its words, and the rules of which the codec says nothing. */
    static Schema<?> complete(Schema<Object> schema, @Nullable Schema<?> java) {
        if (java == null) {
            return schema;
        }
        schema.setTitle(java.getTitle());
        schema.setDescription(java.getDescription());
        schema.setDeprecated(java.getDeprecated());
        String type = schema.getType();
        if (type == null
                || !(type.equals(java.getType())
                        || (java.getTypes() != null && java.getTypes().contains(type)))) {
            return schema;
        }
        fill(schema.getExample(), java.getExample(), schema::setExample);
        fill(schema.getExamples(), java.getExamples(), examples -> schema.setExamples(constants(examples)));
        fill(schema.getDefault(), java.getDefault(), schema::setDefault);
        fill(schema.getEnum(), java.getEnum(), values -> schema.setEnum(constants(values)));
        fill(schema.getFormat(), java.getFormat(), schema::setFormat);
        fill(schema.getPattern(), java.getPattern(), schema::setPattern);
        fill(schema.getMinLength(), java.getMinLength(), schema::setMinLength);
        fill(schema.getMaxLength(), java.getMaxLength(), schema::setMaxLength);
        fill(schema.getMinItems(), java.getMinItems(), schema::setMinItems);
        fill(schema.getMaxItems(), java.getMaxItems(), schema::setMaxItems);
        fill(schema.getMultipleOf(), java.getMultipleOf(), schema::setMultipleOf);
        fill(schema.getExclusiveMinimumValue(), java.getExclusiveMinimumValue(), schema::setExclusiveMinimumValue);
        fill(schema.getExclusiveMaximumValue(), java.getExclusiveMaximumValue(), schema::setExclusiveMaximumValue);
        fill(
                schema.getMinimum(),
                java.getMinimum(),
                bound -> schema.minimum(bound).setExclusiveMinimum(java.getExclusiveMinimum()));
        fill(
                schema.getMaximum(),
                java.getMaximum(),
                bound -> schema.maximum(bound).setExclusiveMaximum(java.getExclusiveMaximum()));
        return schema;
    }

    private static <T> void fill(@Nullable Object own, @Nullable T annotated, Consumer<T> setter) {
        if (own == null && annotated != null) {
            setter.accept(annotated);
        }
    }

    @SuppressWarnings("unchecked") // The constants have the type of their schema.
    private static <T> List<T> constants(Object values) {
        return new ArrayList<>((List<T>) values);
    }
}
