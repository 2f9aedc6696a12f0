package dev.fpspring.web.openapi;

import dev.fpspring.Internal;
import dev.fpspring.codec.Codec;
import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.problem.RequestNames;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/**
 * Describes the bodies and parts that codecs bind by their shapes. It notes each on its operation, and replaces the
 * schemas once all are known, because a name depends on who else uses the Java type.
 */
@Internal
public final class CodecBodies implements GlobalOperationCustomizer, GlobalOpenApiCustomizer, Ordered {

    private static final String NOTE = "x-fp-codecs";

    private final Supplier<@Nullable CodecBinding> binding;

    public CodecBodies(Supplier<@Nullable CodecBinding> binding) {
        this.binding = binding;
    }

    /** The application's own customizers see the result. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        CodecBinding codecs = binding.get();
        RequestBody body = operation.getRequestBody();
        if (codecs == null || body == null || body.getContent() == null) {
            return operation;
        }
        for (MethodParameter parameter : handler.getMethodParameters()) {
            codecs.bodyCodec(parameter)
                    .filter(codec -> !hasOwnSchema(parameter, handler))
                    .ifPresent(codec -> {
                        for (MediaType content : body.getContent().values()) {
                            content.addExtension(NOTE, new Note(RequestNames.of(parameter), codec, noteOn(content)));
                        }
                    });
        }
        return operation;
    }

    @Override
    public void customise(OpenAPI api) {
        List<MediaType> noted = Stream.of(api.getPaths(), api.getWebhooks())
                .filter(Objects::nonNull)
                .flatMap(paths -> paths.values().stream())
                .flatMap(path -> path.readOperations().stream())
                .map(Operation::getRequestBody)
                .filter(body -> body != null && body.getContent() != null)
                .flatMap(body -> body.getContent().values().stream())
                .filter(content -> noteOn(content) != null)
                .toList();
        if (noted.isEmpty()) {
            return;
        }
        api.setComponents(Objects.requireNonNullElseGet(api.getComponents(), Components::new));
        CodecComponents components = new CodecComponents(api);
        CodecSchemas schemas = new CodecSchemas(api, components);
        for (MediaType content : noted) {
            for (Note note = noteOn(content); note != null; note = note.earlier()) {
                Schema<?> java = content.getSchema();
                if (note.part() == null) {
                    content.setSchema(schemas.of(note.codec(), java));
                } else if (java != null && java.getProperties() != null) {
                    java.addProperty(
                            note.part(),
                            schemas.of(note.codec(), java.getProperties().get(note.part())));
                }
            }
            content.getExtensions().remove(NOTE);
        }
        components.publish();
    }

    /** A schema that the handler states for its body stands. */
    private static boolean hasOwnSchema(MethodParameter parameter, HandlerMethod handler) {
        var operation = handler.getMethodAnnotation(io.swagger.v3.oas.annotations.Operation.class);
        var annotation = io.swagger.v3.oas.annotations.parameters.RequestBody.class;
        return Stream.of(
                        parameter.getParameterAnnotation(annotation),
                        handler.getMethodAnnotation(annotation),
                        operation == null ? null : operation.requestBody())
                .filter(Objects::nonNull)
                .flatMap(body -> Arrays.stream(body.content()))
                .anyMatch(content -> AnnotationsUtils.hasSchemaAnnotation(content.schema())
                        || AnnotationsUtils.hasArrayAnnotation(content.array()));
    }

    private static @Nullable Note noteOn(MediaType content) {
        return content.getExtensions() == null
                ? null
                : (Note) content.getExtensions().get(NOTE);
    }

    /** The part is null for the whole body. */
    private record Note(
            @Nullable String part,
            Codec<?, ?> codec,
            @Nullable Note earlier) {}
}
