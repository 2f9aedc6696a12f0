package dev.fpspring.web.openapi;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;

/** The schemas of the codecs in one description. Where a codec knows no shape, the schema of the Java type stands. */
final class CodecSchemas {

    /** Ends a recursion that passes no record, and makes a new codec at each level. */
    private static final int MAX_DEPTH = 10;

    /** Ends a recursion through records that differ at each level. */
    private static final int MAX_VARIANTS = 4;

    private final OpenAPI api;
    private final CodecComponents components;
    private final Deque<OpenRecord> openRecords = new ArrayDeque<>();
    private final Set<Codec<?, ?>> openCodecs = new HashSet<>();

    CodecSchemas(OpenAPI api, CodecComponents components) {
        this.api = api;
        this.components = components;
    }

    Schema<?> of(Codec<?, ?> codec, @Nullable Schema<?> java) {
        components.replaces(java);
        return of(codec, java, 0);
    }

    private Schema<?> of(@Nullable Codec<?, ?> codec, @Nullable Schema<?> java, int depth) {
        Schema<?> fallback = java == null ? blank() : java;
        if (codec == null) {
            return fallback;
        }
        Shape shape = codec.shape();
        if (shape instanceof Shape.Fields fields) {
            Schema<Object> reference = reference(fields);
            reference.setDescription(fallback.get$ref() == null ? null : fallback.getDescription());
            return reference;
        }
        // A union may contain itself, but only through a record, which ends the recursion.
        if (depth > MAX_DEPTH || (depth > 0 && openCodecs.contains(codec) && shape instanceof Shape.AnyOf)) {
            return blank();
        }
        boolean opened = openCodecs.add(codec);
        Schema<?> schema = of(shape, fallback, depth + 1);
        if (opened) {
            openCodecs.remove(codec);
        }
        if (shape instanceof Shape.Scalar scalar) {
            ConvertedText.dropWhatIsRefused(codec, scalar, schema);
        }
        return schema;
    }

    private Schema<?> of(Shape shape, Schema<?> java, int depth) {
        Schema<Object> schema = blank();
        if (shape instanceof Shape.Scalar scalar) {
            Keywords.apply(scalar.keywords(), schema);
        } else if (shape instanceof Shape.ListOf list) {
            typed("array", schema).setItems(of(list.element(), java.getItems(), depth));
            schema.setMinItems(list.nonEmpty() ? 1 : null);
        } else if (shape instanceof Shape.MapOf map) {
            typed("object", schema)
                    .setAdditionalProperties(of(
                            map.value(),
                            java.getAdditionalProperties() instanceof Schema<?> value ? value : null,
                            depth));
        } else if (shape instanceof Shape.AnyOf either) {
            schema.addAnyOfItem(of(either.first(), null, depth));
            schema.addAnyOfItem(of(either.second(), null, depth));
        } else if (shape instanceof Shape.Cases cases) {
            cases.byTag()
                    .forEach(
                            (tag, codec) -> schema.addOneOfItem(tagged(cases.tagField(), tag, of(codec, null, depth))));
        } else {
            return shape instanceof Shape.Bound bound ? ofJava(bound.type()) : java;
        }
        return Keywords.complete(schema, java);
    }

    private Schema<?> tagged(String field, String tag, Schema<?> content) {
        Schema<Object> label = typed("object", blank());
        label.addProperty(field, Keywords.apply(Map.of("type", "string", "enum", List.of(tag)), blank()));
        label.addRequiredItem(field);
        return blank().addAllOfItem(label).addAllOfItem(content);
    }

    private Schema<Object> reference(Shape.Fields fields) {
        List<OpenRecord> ofItsType = openRecords.stream()
                .filter(open -> open.fields().type().equals(fields.type()))
                .toList();
        CodecComponents.Entry entry = ofItsType.stream()
                .filter(open -> ofItsType.size() > MAX_VARIANTS || Outlines.areAlike(open.fields(), fields))
                .map(OpenRecord::entry)
                .findFirst()
                .orElse(null);
        if (entry == null) {
            Schema<?> declared = ofJava(fields.type());
            components.replaces(declared);
            entry = components.open(Objects.requireNonNullElse(
                    CodecComponents.nameIn(declared), fields.type().getSimpleName()));
            openRecords.push(new OpenRecord(fields, entry));
            Schema<?> schema = object(fields, components.resolve(declared));
            openRecords.pop();
            entry = components.close(entry, schema);
        }
        return entry.refer(blank());
    }

    private Schema<?> object(Shape.Fields fields, Schema<?> java) {
        Schema<Object> object = typed("object", blank());
        for (Shape.Property property : fields.properties()) {
            Codec<?, ?> codec = property.codec();
            Schema<?> schema = of(
                    codec,
                    java.getProperties() == null ? null : java.getProperties().get(property.name()),
                    0);
            object.addProperty(property.name(), property.clearable() ? orNull(schema) : schema);
            if (!property.optional() && codec != null && codec.decode(null).isInvalid()) {
                object.addRequiredItem(property.name());
            }
        }
        return Keywords.complete(object, java);
    }

    private Schema<?> orNull(Schema<?> schema) {
        return api.getSpecVersion() == SpecVersion.V30
                ? blank().addAllOfItem(schema).nullable(true)
                : blank().addAnyOfItem(schema).addAnyOfItem(typed("null", blank()));
    }

    private Schema<?> ofJava(Type type) {
        Schema<?> schema =
                SpringDocAnnotationsUtils.extractSchema(api.getComponents(), type, null, null, api.getSpecVersion());
        return schema == null ? blank() : schema;
    }

    private Schema<Object> blank() {
        return new Schema<>(api.getSpecVersion());
    }

    private static Schema<Object> typed(String type, Schema<Object> schema) {
        return Keywords.apply(Map.of("type", type), schema);
    }

    private record OpenRecord(Shape.Fields fields, CodecComponents.Entry entry) {}
}
