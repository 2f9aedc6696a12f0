package dev.fpspring.web.binding;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.codec.Codec;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.json.JsonCodecs;
import dev.fpspring.web.Problems;
import dev.fpspring.web.problem.RequestNames;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.util.ObjectUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebBindingInitializer;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Binds requests with the application's codec beans, for both web stacks. A {@code Codec<JsonNode, T>} binds bodies, and a
 * {@code Codec<String, T>} binds parameters. In a Boot application it is a bean, and no handler needs to call it.
 */
@Internal
public final class CodecBinding {

    /** The tree of a body takes memory by its tokens. Real data has fewer than this, and {@code [{},{},{}]} far more. */
    private static final int BYTES_PER_TOKEN = 4;

    private static final int MIN_TOKENS = 250_000;

    private final CodecBeans<String> textCodecs;
    private final BodyCodecs bodyCodecs;
    private final BeanBinder beanBinder;
    private final int maxBodyBytes;
    private final StreamReadConstraints constraints;
    private final Map<Charset, Codec<byte[], JsonNode>> parsers = new ConcurrentHashMap<>();

    /**
     * @param beans holds the codecs, a {@link Problems} bean, and perhaps the application's {@code JsonMapper}
     * @throws IllegalStateException if two codec beans claim one type, or one does not declare its types
     */
    public CodecBinding(ConfigurableListableBeanFactory beans, int maxBodyBytes, StreamReadConstraints constraints) {
        this.textCodecs = new CodecBeans<>(beans, String.class);
        this.bodyCodecs = new BodyCodecs(new CodecBeans<>(beans, JsonNode.class), textCodecs);
        this.beanBinder = new BeanBinder(
                SingletonSupplier.of(() -> beans.getBeanProvider(JsonMapper.class)
                        .getIfUnique(
                                () -> JsonMapper.builder().findAndAddModules().build())),
                SingletonSupplier.of(() -> beans.getBean(Problems.class)));
        this.maxBodyBytes = maxBodyBytes;
        this.constraints = constraints.hasMaxTokenCount()
                ? constraints
                : constraints
                        .rebuild()
                        .maxTokenCount(Math.max(MIN_TOKENS, maxBodyBytes / BYTES_PER_TOKEN))
                        .build();
    }

    /** Makes the binders of a handler adapter convert text with codecs. Returns their validator, if they have one. */
    @CanIgnoreReturnValue
    public @Nullable Validator install(@Nullable WebBindingInitializer initializer) {
        if (!(initializer instanceof ConfigurableWebBindingInitializer binders)) {
            if (textCodecs.isEmpty()) {
                return null;
            }
            throw new IllegalStateException(
                    "Codecs cannot bind request parameters, because the WebBindingInitializer of the"
                            + " RequestMappingHandlerAdapter is not a ConfigurableWebBindingInitializer. Make it one.");
        }
        ConversionService others = Objects.requireNonNullElseGet(
                binders.getConversionService(), DefaultConversionService::getSharedInstance);
        if (!textCodecs.isEmpty() && !(others instanceof CodecConversionService)) {
            WholeValues.checkBinder();
            binders.setConversionService(new CodecConversionService(textCodecs, others));
            binders.setPropertyEditorRegistrars(ObjectUtils.addObjectToArray(
                    Objects.requireNonNullElse(binders.getPropertyEditorRegistrars(), new PropertyEditorRegistrar[0]),
                    new WholeValues(textCodecs::decodesTo)));
        }
        return binders.getValidator();
    }

    /** Whether a body of this type is decoded here: a {@code Validation}, or a type with a codec. */
    public boolean binds(ResolvableType body) {
        return body.toClass() == Validation.class || bodyCodecs.find(body).isPresent();
    }

    /** Whether this parameter of a handler is a body or a part that is decoded here. */
    public boolean binds(MethodParameter parameter) {
        ResolvableType body = bodyOf(parameter);
        return body != null && binds(body);
    }

    /** The codec that decodes this parameter of a handler, if it is a body or a part. */
    public Optional<Codec<JsonNode, ?>> bodyCodec(MethodParameter parameter) {
        return Optional.ofNullable(bodyOf(parameter))
                .flatMap(body -> bodyCodecs.find(body.toClass() == Validation.class ? body.getGeneric() : body));
    }

    private static @Nullable ResolvableType bodyOf(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        if (HttpEntity.class.isAssignableFrom(type.toClass())) {
            type = type.as(HttpEntity.class).getGeneric();
        } else if (!parameter.hasParameterAnnotation(RequestBody.class)
                && !parameter.hasParameterAnnotation(RequestPart.class)) {
            return null;
        }
        boolean inside = type.toClass() == Optional.class
                || ReactiveAdapterRegistry.getSharedInstance().getAdapter(type.toClass()) != null;
        return inside ? type.getGeneric() : type;
    }

    /** The codec that binds path variables and request parameters of this type. */
    public Optional<Codec<String, ?>> textCodec(ResolvableType type) {
        return textCodecs.find(type);
    }

    /** The most bytes that a body may have. */
    public int maxBodyBytes() {
        return maxBodyBytes;
    }

    /**
     * The argument for a body that this {@linkplain #binds(ResolvableType) binds}.
     *
     * @param validator checks a {@code Validation} whose type has no codec, in {@code locale}
     * @throws UnreadableBodyException if it is no JSON document within the limits
     * @throws ValidationException if the codec refuses it, unless the type is a {@code Validation}
     */
    public Object decode(
            byte[] body,
            HttpHeaders headers,
            ResolvableType type,
            @Nullable MethodParameter parameter,
            @Nullable Validator validator,
            Locale locale) {
        JsonNode tree = parse(body, headers, parameter);
        boolean isValidation = type.toClass() == Validation.class;
        Validation<?> decoded = isValidation
                ? validate(tree, type, parameter, validator, locale)
                : bodyCodecs.find(type).orElseThrow().decode(tree);
        String part = decoded.isInvalid() ? RequestNames.ofPart(parameter, headers) : null;
        if (part != null) {
            decoded = Validation.invalid(new NonEmptyList<>(decoded.violations()).map(violation -> violation.at(part)));
        }
        return isValidation ? decoded : decoded.getOrThrow();
    }

    /** Whether the Content-Type is one that a body may have. */
    public static boolean isJson(HttpHeaders headers) {
        return charsetOfJson(headers) != null;
    }

    private Validation<?> validate(
            JsonNode tree,
            ResolvableType type,
            @Nullable MethodParameter parameter,
            @Nullable Validator validator,
            Locale locale) {
        Optional<Codec<JsonNode, ?>> codec = bodyCodecs.find(type.getGeneric());
        if (codec.isPresent()) {
            return codec.get().decode(tree);
        }
        if (parameter == null) {
            throw new IllegalStateException(
                    "Without a codec, " + type + " must be the type of a @RequestBody or @RequestPart parameter itself."
                            + " Unwrap it, or declare a Codec<JsonNode, " + type.getGeneric() + "> bean.");
        }
        return beanBinder.bind(tree, type.getGeneric(), parameter, validator, locale);
    }

    private JsonNode parse(byte[] body, HttpHeaders headers, @Nullable MethodParameter parameter) {
        Charset declared = charsetOfJson(headers);
        if (declared == null) {
            throw UnreadableBodyException.wrongContentType(RequestNames.ofPart(parameter, headers));
        }
        Validation<JsonNode> tree = parsers.computeIfAbsent(declared, charset -> JsonCodecs.bytes(charset, constraints))
                .decode(body);
        if (tree.isInvalid()) {
            throw UnreadableBodyException.malformed(tree.violations().get(0), RequestNames.ofPart(parameter, headers));
        }
        return tree.getOrThrow();
    }

    private static @Nullable Charset charsetOfJson(HttpHeaders headers) {
        MediaType type;
        try {
            type = headers.getContentType();
        } catch (InvalidMediaTypeException malformed) {
            return null;
        }
        return type != null
                        && type.getType().equals("application")
                        && (type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix()))
                ? Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8)
                : null;
    }
}
