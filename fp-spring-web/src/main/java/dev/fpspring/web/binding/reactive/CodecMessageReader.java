package dev.fpspring.web.binding.reactive;

import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.UnreadableBodyException;
import dev.fpspring.web.problem.RequestNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.RequestBody;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads bodies with codecs. It claims every media type, or a client could get round a codec by sending XML. */
final class CodecMessageReader implements HttpMessageReader<Object> {

    private final CodecBinding binding;
    private volatile @Nullable Validator validator;

    CodecMessageReader(CodecBinding binding) {
        this.binding = binding;
    }

    void validateWith(@Nullable Validator validator) {
        this.validator = validator;
    }

    @Override
    public List<MediaType> getReadableMediaTypes() {
        return List.of();
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return binding.binds(type.toClass() == Optional.class ? type.getGeneric() : type);
    }

    @Override
    public Mono<Object> readMono(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        return decode(type, declared, request);
    }

    @Override
    public Mono<Object> readMono(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return decode(type, ResolvableType.NONE, message);
    }

    @Override
    public Flux<Object> read(
            ResolvableType declared,
            ResolvableType element,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        return decodeArray(element, declared, request);
    }

    @Override
    public Flux<Object> read(ResolvableType element, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return decodeArray(element, ResolvableType.NONE, message);
    }

    /** The array is decoded whole, so that a handler never acts on the first half of an invalid request. */
    private Flux<Object> decodeArray(
            ResolvableType element, ResolvableType declared, ReactiveHttpInputMessage message) {
        ResolvableType list = ResolvableType.forClassWithGenerics(List.class, element);
        if (!binding.binds(list)) {
            return Flux.error(new IllegalStateException(
                    "A request body cannot be a stream of " + element + ". Declare it as a Validation of a List."));
        }
        return decode(list, declared, message).flatMapIterable(values -> (List<?>) values);
    }

    private Mono<Object> decode(ResolvableType type, ResolvableType declared, ReactiveHttpInputMessage message) {
        if (type.toClass() == Optional.class) {
            return decode(type.getGeneric(), declared, message, false)
                    .<Object>map(Optional::of)
                    .defaultIfEmpty(Optional.empty());
        }
        return decode(type, declared, message, true);
    }

    private Mono<Object> decode(
            ResolvableType type, ResolvableType declared, ReactiveHttpInputMessage message, boolean mayBeRequired) {
        MethodParameter parameter = declared.getSource() instanceof MethodParameter source ? source : null;
        int limit = binding.maxBodyBytes();
        if (message.getHeaders().getContentLength() > limit) {
            return Mono.error(
                    UnreadableBodyException.tooLarge(limit, RequestNames.ofPart(parameter, message.getHeaders())));
        }

        Locale locale = message instanceof ServerHttpRequest request
                ? CodecWebFilter.localeOf(request)
                : LocaleContextHolder.getLocale();
        Mono<Object> value = DataBufferUtils.join(message.getBody(), limit)
                .onErrorMap(
                        DataBufferLimitException.class,
                        beyond -> UnreadableBodyException.tooLarge(
                                limit, RequestNames.ofPart(parameter, message.getHeaders())))
                .map(CodecMessageReader::drain)
                .filter(body -> body.length > 0)
                .map(body -> binding.decode(body, message.getHeaders(), type, parameter, validator, locale));
        RequestBody annotation = parameter == null ? null : parameter.getParameterAnnotation(RequestBody.class);
        return mayBeRequired && annotation != null && annotation.required()
                ? value.switchIfEmpty(Mono.error(UnreadableBodyException::empty))
                : value;
    }

    private static byte[] drain(DataBuffer buffer) {
        try {
            byte[] bytes = new byte[buffer.readableByteCount()];
            buffer.read(bytes);
            return bytes;
        } finally {
            DataBufferUtils.release(buffer);
        }
    }
}
