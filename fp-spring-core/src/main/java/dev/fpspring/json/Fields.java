package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Declares the fields of a record codec, inside {@link JsonCodecs#record}. Each has its name in JSON, its codec, and the
 * accessor that gives its value for encoding.
 */
public final class Fields<R> {

    private static final Violation NOT_AN_OBJECT = Violation.of("type", "must be an object");

    private final Class<R> type;
    private final String recordName;
    private final List<Field<?>> fields = new ArrayList<>();
    private final List<Function<? super R, ?>> accessors = new ArrayList<>();
    private final List<Shape.Property> properties = new ArrayList<>();
    private boolean built;

    Fields(Class<R> type) {
        this.type = type;
        this.recordName = type.getSimpleName();
    }

    /** A field that must be there and not null, unless its codec {@linkplain Codec#withDefault has a default}. */
    public <A> Field<A> required(String name, Codec<JsonNode, A> codec, Function<? super R, ? extends A> accessor) {
        return add(
                new Shape.Property(name, codec, false, false), new FieldForms.Required<>(earlier -> codec), accessor);
    }

    /** A field that is empty when it is absent or null. An empty one is not written. */
    public <A> Field<Optional<A>> optional(
            String name, Codec<JsonNode, A> codec, Function<? super R, Optional<A>> accessor) {
        return add(new Shape.Property(name, codec, true, false), new FieldForms.Optionally<>(codec), accessor);
    }

    /** As {@link #optional}, for a component that holds null in place of an empty Optional. */
    public <A> Field<@Nullable A> nullable(
            String name, Codec<JsonNode, A> codec, Function<? super R, ? extends @Nullable A> accessor) {
        return this.<@Nullable A>add(
                new Shape.Property(name, codec, true, false), new FieldForms.OrNull<>(codec), accessor);
    }

    /** A field that tells absent, null and present apart. */
    public <A> Field<Patch<A>> patch(String name, Codec<JsonNode, A> codec, Function<? super R, Patch<A>> accessor) {
        return add(new Shape.Property(name, codec, true, true), new FieldForms.Patched<>(codec), accessor);
    }

    /**
     * A required field whose codec is chosen from the fields declared before it. If {@code codec} asks for one that is
     * invalid, this field is skipped, and adds no violation.
     */
    public <A> Field<A> dependent(
            String name, Function<FieldValues, Codec<JsonNode, A>> codec, Function<? super R, ? extends A> accessor) {
        return add(new Shape.Property(name, null, true, false), new FieldForms.Required<>(codec), accessor);
    }

    @Override
    public String toString() {
        return recordName;
    }

    Codec<JsonNode, R> build(Function<FieldValues, R> constructor) {
        built = true;
        return Codec.<JsonNode, FieldValues>of(recordName, this::decode, this::encode)
                .map(constructor, this::valuesOf)
                .withShape(new Shape.Fields(type, List.copyOf(properties)));
    }

    private <A extends @Nullable Object> Field<A> add(
            Shape.Property property, Field.Form<A> form, Function<? super R, ? extends A> accessor) {
        String name = property.name();
        if (built) {
            throw new IllegalStateException("The codec of " + recordName + " is already built. Declare the field '"
                    + name + "' before the function that makes the value, not inside it.");
        }
        if (fields.stream().anyMatch(field -> field.name.equals(name))) {
            throw new IllegalArgumentException(
                    "The codec of " + recordName + " declares the field '" + name + "' twice");
        }
        Field<A> field = new Field<>(this, fields.size(), name, form);
        fields.add(field);
        accessors.add(accessor);
        properties.add(property);
        return field;
    }

    private Validation<FieldValues> decode(JsonNode object) {
        if (!object.isObject()) {
            return Validation.invalid(NOT_AN_OBJECT);
        }
        FieldValues values = new FieldValues(this, fields.size());
        List<Violation> violations = null;
        for (Field<?> field : fields) {
            Validation<?> decoded;
            try {
                decoded = field.form.decode(object.get(field.name), values);
            } catch (FieldValues.Unavailable reportedAtItsOwnField) {
                values.addInvalid();
                continue;
            }
            if (decoded instanceof Validation.Valid<?> valid) {
                values.add(valid.value());
            } else {
                values.addInvalid();
                violations = violations == null ? new ArrayList<>() : violations;
                for (Violation violation : decoded.violations()) {
                    violations.add(violation.at(field.name));
                }
            }
        }
        return violations == null ? Validation.valid(values) : Validation.invalid(new NonEmptyList<>(violations));
    }

    private FieldValues valuesOf(R value) {
        FieldValues values = new FieldValues(this, fields.size());
        accessors.forEach(accessor -> values.add(accessor.apply(value)));
        return values;
    }

    private JsonNode encode(FieldValues values) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (Field<?> field : fields) {
            write(field, values, object);
        }
        return object;
    }

    private static <A extends @Nullable Object> void write(Field<A> field, FieldValues values, ObjectNode object) {
        JsonNode node = field.form.encode(values.get(field), values);
        if (node != null) {
            object.set(field.name, node);
        }
    }
}
