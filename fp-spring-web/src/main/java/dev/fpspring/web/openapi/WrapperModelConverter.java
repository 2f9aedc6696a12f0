package dev.fpspring.web.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dev.fpspring.Internal;
import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Shape;
import dev.fpspring.data.Validation;
import dev.fpspring.twin.WrappedType;
import dev.fpspring.web.binding.CodecBinding;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.converters.ConverterUtils;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;

/**
 * Describes a wrapped return type as its plain twin's, and a {@code Validation<T>} parameter as {@code T}. It must be
 * registered after springdoc's own converters, which makes it run before them.
 */
@Internal
public final class WrapperModelConverter implements ModelConverter {

    private final Supplier<@Nullable CodecBinding> binding;

    public WrapperModelConverter(Supplier<@Nullable CodecBinding> binding) {
        this.binding = binding;
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        // What a handler declares arrives as a type of java.lang.reflect, and what lies inside it as one of Jackson.
        if (type.getType() != null && !(type.getType() instanceof JavaType)) {
            ResolvableType declared = ResolvableType.forType(type.getType());
            Optional<WrappedType> wrapped = WrappedType.of(declared);
            if (wrapped.isPresent() && (!has(type, RequestBody.class) || declared.toClass() == Validation.class)) {
                return hasNoBody(wrapped.get())
                        ? null
                        : context.resolve(like(type, wrapped.get().plainType().getType()));
            }
            Codec<String, ?> codec =
                    has(type, PathVariable.class) || has(type, RequestParam.class) ? textCodec(declared) : null;
            if (codec != null) {
                return codec.shape() instanceof Shape.Scalar text
                        ? Keywords.apply(text.keywords(), new StringSchema())
                        : new StringSchema();
            }
        }
        return new DataSchemas(type, context, chain).resolve();
    }

    static boolean hasNoBody(WrappedType wrapped) {
        ResolvableType body = wrapped.plainType();
        while (ConverterUtils.isResponseTypeWrapper(body.toClass())) {
            body = body.getGeneric();
        }
        return body.toClass() == Void.class;
    }

    /** springdoc knows more than "a string" about enums and the JDK's types. */
    private @Nullable Codec<String, ?> textCodec(ResolvableType type) {
        Class<?> erased = type.toClass();
        CodecBinding codecs = binding.get();
        return codecs == null
                        || erased.isEnum()
                        || erased.isPrimitive()
                        || erased.getName().startsWith("java.")
                ? null
                : codecs.textCodec(type).orElse(null);
    }

    private static AnnotatedType like(AnnotatedType original, Type type) {
        return new AnnotatedType(type)
                .jsonViewAnnotation(original.getJsonViewAnnotation())
                .ctxAnnotations(original.getCtxAnnotations())
                .resolveAsRef(true);
    }

    private static boolean has(AnnotatedType type, Class<? extends Annotation> annotation) {
        return type.getCtxAnnotations() != null
                && Arrays.stream(type.getCtxAnnotations()).anyMatch(annotation::isInstance);
    }
}
