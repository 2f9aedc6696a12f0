package dev.fpspring.web.binding;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.codec.Shape;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Validation;
import dev.fpspring.json.JsonCodecs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JsonNode;

/** Finds the codec of a body's type: a bean, or one derived from a bean, so that a list cannot get round its elements' codec. */
final class BodyCodecs {

    private final CodecBeans<JsonNode> json;
    private final CodecBeans<String> text;
    private final Map<ResolvableType, Optional<Codec<JsonNode, ?>>> cache = new ConcurrentHashMap<>();

    BodyCodecs(CodecBeans<JsonNode> json, CodecBeans<String> text) {
        this.json = json;
        this.text = text;
    }

    Optional<Codec<JsonNode, ?>> find(ResolvableType type) {
        if (json.isEmpty() && text.isEmpty()) {
            return Optional.empty();
        }
        Optional<Codec<JsonNode, ?>> known = cache.get(type);
        if (known == null) {
            known = derive(type);
            cache.put(type, known);
        }
        return known;
    }

    private Optional<Codec<JsonNode, ?>> derive(ResolvableType type) {
        Optional<Codec<JsonNode, ?>> own = json.find(type);
        if (own.isPresent()) {
            return own;
        }
        ResolvableType element = Containers.elementOf(type);
        if (element != null) {
            return derive(element).map(codec -> sequence(type, codec));
        }
        if (Containers.isMap(type)) {
            return derive(type.asMap().getGeneric(1)).map(codec -> map(type, codec));
        }
        if (type.toClass() == Optional.class) {
            return derive(type.getGeneric()).map(BodyCodecs::optional);
        }
        // A codec for numbers in a query says nothing of numbers in JSON.
        return BeanUtils.isSimpleValueType(type.toClass())
                ? Optional.empty()
                : text.find(type).map(codec -> JsonCodecs.string().pipe(codec));
    }

    private Codec<String, ?> keys(ResolvableType map) {
        ResolvableType key = map.asMap().getGeneric(0);
        if (key.toClass().isAssignableFrom(String.class)) {
            return Codecs.identity(String.class);
        }
        return text.find(key)
                .orElseThrow(
                        () -> new IllegalStateException("A request body of type " + map + " has values with a codec,"
                                + " so its keys need one too. Declare a Codec<String, " + key + "> bean."));
    }

    private Codec<JsonNode, Object> map(ResolvableType type, Codec<JsonNode, ?> value) {
        Codec<JsonNode, ? extends Map<?, ?>> map = JsonCodecs.map(keys(type), value);
        return decoder(map.name(), node -> map.decode(node).map(entries -> Containers.fill(type, entries)))
                .withShape(map.shape());
    }

    private static Codec<JsonNode, Object> sequence(ResolvableType type, Codec<JsonNode, ?> element) {
        Codec<JsonNode, ? extends List<?>> list = JsonCodecs.list(element);
        return decoder(list.name(), node -> list.decode(node).flatMap(values -> Containers.fill(type, values)))
                .withShape(new Shape.ListOf(element, type.toClass() == NonEmptyList.class));
    }

    private static Codec<JsonNode, Object> optional(Codec<JsonNode, ?> content) {
        return decoder(
                        content.name(),
                        node -> node.isNull()
                                ? Validation.valid(Optional.empty())
                                : content.decode(node).map(Optional::of))
                .withShape(content.shape());
    }

    private static Codec<JsonNode, Object> decoder(String name, Function<JsonNode, Validation<Object>> decode) {
        return Codec.of(name, decode, value -> {
            throw new UnsupportedOperationException("A request body is only decoded");
        });
    }
}
