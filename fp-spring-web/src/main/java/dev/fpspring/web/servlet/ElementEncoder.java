package dev.fpspring.web.servlet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Turns the elements of one response into bytes with the application's converters. A whole element or none of it reaches the client. */
final class ElementEncoder {
    private static final String JSON_VIEW = "com.fasterxml.jackson.annotation.JsonView";

    private final List<HttpMessageConverter<?>> converters;
    private final ResolvableType listType;
    private final Map<String, Object> hints;
    private @Nullable Boolean listsAreArrays;

    ElementEncoder(List<HttpMessageConverter<?>> converters, ResolvableType elementType, Method handler) {
        this.converters = converters;
        this.listType = ResolvableType.forClassWithGenerics(List.class, elementType);
        this.hints = MergedAnnotations.from(handler, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .get(JSON_VIEW)
                .getValue("value", Class[].class)
                .<Map<String, Object>>map(views -> Map.of(JSON_VIEW, views[0]))
                .orElse(Map.of());
    }

    Class<?> elementClass() {
        return listType.getGeneric().toClass();
    }

    byte[] encode(StreamFormat.Choice choice, Object element) throws IOException {
        return switch (choice.format()) {
            case EVENTS -> event(element);
            case TEXT ->
                element.toString()
                        .getBytes(Objects.requireNonNullElse(choice.type().getCharset(), StandardCharsets.UTF_8));
            case LINES -> line(json(element, ResolvableType.forInstance(element)));
            case ARRAY -> member(element);
        };
    }

    private byte[] event(Object element) throws IOException {
        SseEmitter.SseEventBuilder builder = SseEmitter.event();
        if (element instanceof ServerSentEvent<?> event) {
            Optional.ofNullable(event.id()).ifPresent(builder::id);
            Optional.ofNullable(event.event()).ifPresent(builder::name);
            Optional.<Object>ofNullable(event.data()).ifPresent(builder::data);
            Optional.ofNullable(event.retry()).map(Duration::toMillis).ifPresent(builder::reconnectTime);
            Optional.ofNullable(event.comment()).ifPresent(builder::comment);
        } else {
            builder.data(element);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (ResponseBodyEmitter.DataWithMediaType part : builder.build()) {
            Object data = part.getData();
            bytes.write(
                    data instanceof String text
                            ? text.getBytes(StandardCharsets.UTF_8)
                            : onOneLine(json(data, ResolvableType.forInstance(data))));
        }
        return bytes.toByteArray();
    }

    private static byte[] line(byte[] json) {
        byte[] line = Arrays.copyOf(onOneLine(json), json.length + 1);
        line[json.length] = '\n';
        return line;
    }

    /** A mapper may indent. In JSON a raw line break is never part of a value. */
    private static byte[] onOneLine(byte[] json) {
        for (int i = 0; i < json.length; i++) {
            if (json[i] == '\n' || json[i] == '\r') {
                json[i] = ' ';
            }
        }
        return json;
    }

    /**
     * An element is written in a list, so that its declared type counts as it would for the whole. It is written alone if
     * the mapper unwraps a list of one, or wraps each value in a root.
     */
    private byte[] member(Object element) throws IOException {
        if (listsAreArrays == null) {
            listsAreArrays = isArray(json(List.of(0), ResolvableType.forClassWithGenerics(List.class, Integer.class)));
        }
        if (listsAreArrays) {
            byte[] list = json(List.of(element), listType);
            if (isArray(list)) {
                return Arrays.copyOfRange(list, 1, list.length - 1);
            }
        }
        return json(element, ResolvableType.forInstance(element));
    }

    private static boolean isArray(byte[] json) {
        return json.length > 1 && json[0] == '[' && json[json.length - 1] == ']';
    }

    @SuppressWarnings("unchecked") // It has said that it can write the value.
    private byte[] json(Object value, ResolvableType type) throws IOException {
        Buffer buffer = new Buffer(new HttpHeaders(), new ByteArrayOutputStream());
        for (HttpMessageConverter<?> converter : converters) {
            if (converter instanceof SmartHttpMessageConverter<?> smart
                    && smart.canWrite(type, value.getClass(), MediaType.APPLICATION_JSON)) {
                ((SmartHttpMessageConverter<Object>) smart)
                        .write(value, type, MediaType.APPLICATION_JSON, buffer, hints);
                return buffer.getBody().toByteArray();
            } else if (hints.isEmpty() && converter.canWrite(value.getClass(), MediaType.APPLICATION_JSON)) {
                ((HttpMessageConverter<Object>) converter).write(value, MediaType.APPLICATION_JSON, buffer);
                return buffer.getBody().toByteArray();
            }
        }
        throw new HttpMessageNotWritableException(
                "No converter writes " + type + " as JSON" + (hints.isEmpty() ? "" : " with a @JsonView"));
    }

    private record Buffer(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}
}
