package dev.fpspring.web.binding.servlet;

import dev.fpspring.web.binding.CodecBinding;
import dev.fpspring.web.binding.UnreadableBodyException;
import dev.fpspring.web.problem.RequestNames;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** Reads bodies with codecs. It claims every media type, or a client could get round a codec by sending XML. */
final class CodecMessageConverter implements SmartHttpMessageConverter<Object> {

    private final CodecBinding binding;

    CodecMessageConverter(CodecBinding binding) {
        this.binding = binding;
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return binding.binds(type);
    }

    @Override
    public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        MethodParameter parameter = type.getSource() instanceof MethodParameter source ? source : null;
        int limit = binding.maxBodyBytes();
        if (message.getHeaders().getContentLength() > limit) {
            throw UnreadableBodyException.tooLarge(limit, RequestNames.ofPart(parameter, message.getHeaders()));
        }
        byte[] body = message.getBody().readNBytes(limit + 1);
        if (body.length > limit) {
            throw UnreadableBodyException.tooLarge(limit, RequestNames.ofPart(parameter, message.getHeaders()));
        }

        return binding.decode(
                body,
                message.getHeaders(),
                type,
                parameter,
                BinderValidator.current(),
                LocaleContextHolder.getLocale());
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return List.of();
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public void write(
            Object value,
            ResolvableType type,
            @Nullable MediaType mediaType,
            HttpOutputMessage message,
            @Nullable Map<String, Object> hints) {
        throw new UnsupportedOperationException("Codecs do not write responses");
    }
}
