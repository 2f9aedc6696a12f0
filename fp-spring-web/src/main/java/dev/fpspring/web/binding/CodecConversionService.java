package dev.fpspring.web.binding;

import static java.util.Objects.requireNonNull;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.web.problem.RequestNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Converts a request's text with codecs, and everything else with the application's service.
 *
 * <p>A registered {@code Converter} would not do. When one fails, Spring's binder falls back on the type's constructor
 * that takes a String, and the value that the codec refused reaches the handler.
 */
final class CodecConversionService implements ConversionService {

    private static final TypeDescriptor STRINGS =
            TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(String.class));

    private interface Decoder {
        Validation<?> decode(Object text);
    }

    private final CodecBeans<String> codecs;
    private final ConversionService others;
    private final Map<ResolvableType, Optional<Decoder>> decoders = new ConcurrentHashMap<>();

    CodecConversionService(CodecBeans<String> codecs, ConversionService others) {
        this.codecs = codecs;
        this.others = others;
    }

    @Override
    public boolean canConvert(@Nullable Class<?> source, Class<?> target) {
        return canConvert(source == null ? null : TypeDescriptor.valueOf(source), TypeDescriptor.valueOf(target));
    }

    @Override
    public boolean canConvert(@Nullable TypeDescriptor source, TypeDescriptor target) {
        return decoder(source, target).isPresent() || others.canConvert(source, target);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T convert(@Nullable Object source, Class<T> target) {
        return (T) convert(source, TypeDescriptor.forObject(source), TypeDescriptor.valueOf(target));
    }

    @Override
    public @Nullable Object convert(
            @Nullable Object source, @Nullable TypeDescriptor sourceType, TypeDescriptor target) {
        Optional<Decoder> decoder = decoder(sourceType, target);
        if (source == null || decoder.isEmpty()) {
            return others.convert(source, sourceType, target);
        }
        Validation<?> decoded = decoder.get().decode(source);
        if (!(decoded instanceof Validation.Invalid<?> invalid)) {
            return decoded.getOrThrow();
        }
        if (target.getSource() instanceof MethodParameter parameter && isHandlerArgument(parameter)) {
            String name = Objects.toString(
                    RequestNames.of(parameter), parameter.getParameter().getName());
            throw new ValidationException(invalid.errors().map(violation -> violation.at(name)));
        }
        // A property of a form: the binder records this as a field error.
        throw new TypeMismatchException(source, target.getType(), new ValidationException(invalid.errors()));
    }

    private Optional<Decoder> decoder(@Nullable TypeDescriptor source, TypeDescriptor target) {
        if (source == null || !isText(source.getType())) {
            return Optional.empty();
        }
        ResolvableType type = target.getResolvableType();
        Optional<Decoder> known = decoders.get(type);
        if (known == null) {
            known = derive(type);
            decoders.put(type, known);
        }
        return known;
    }

    private Optional<Decoder> derive(ResolvableType type) {
        Optional<Codec<String, ?>> own = codecs.find(type);
        if (own.isPresent()) {
            return own.map(codec -> text -> codec.decode(text instanceof String one ? one : first(text)));
        }
        if (type.toClass() == Optional.class) {
            return derive(type.getGeneric())
                    .map(inner -> text -> inner.decode(text).map(Optional::of));
        }
        ResolvableType element = Containers.elementOf(type);
        return element == null ? Optional.empty() : codecs.find(element).map(codec -> sequence(type, codec));
    }

    private Decoder sequence(ResolvableType type, Codec<String, ?> element) {
        Codec<List<String>, ? extends List<?>> list = Codecs.list(element);
        return text -> list.decode(texts(text)).flatMap(values -> Containers.fill(type, values));
    }

    private @Nullable String first(Object texts) {
        return texts(texts).stream().findFirst().orElse(null);
    }

    /** Split as Spring splits: one value at its commas, and repeated values not at all. */
    @SuppressWarnings("unchecked")
    private List<String> texts(Object text) {
        return (List<String>) requireNonNull(others.convert(text, TypeDescriptor.forObject(text), STRINGS));
    }

    private static boolean isText(Class<?> source) {
        return source == String.class || source == String[].class || List.class.isAssignableFrom(source);
    }

    /** A setter or a constructor of a form has a plain MethodParameter, and a handler a subclass. */
    private static boolean isHandlerArgument(MethodParameter parameter) {
        return parameter.getMethod() != null && parameter.getClass() != MethodParameter.class;
    }
}
