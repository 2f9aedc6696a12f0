package dev.fpspring.codec;

import dev.fpspring.Internal;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a codec is known to ask of its input. The codec may refuse more than its shape says, but never accepts more. */
@Internal
public sealed interface Shape {

    /** That of a codec which is only a pair of functions. */
    @Internal
    record Unknown() implements Shape {}

    /**
     * A string, a number or a boolean.
     *
     * @param keywords as in JSON Schema
     * @param keepsValue whether the decoded value is the input's, so that the rules of a later codec are the input's too
     */
    @Internal
    record Scalar(Map<String, Object> keywords, boolean keepsValue) implements Shape {}

    @Internal
    record ListOf(Codec<?, ?> element, boolean nonEmpty) implements Shape {}

    @Internal
    record MapOf(Codec<?, ?> value) implements Shape {}

    @Internal
    record Fields(Class<?> type, List<Property> properties) implements Shape {}

    /** A field. Its codec is null if it depends on other fields. A clearable one gives null a meaning of its own. */
    @Internal
    record Property(String name, @Nullable Codec<?, ?> codec, boolean optional, boolean clearable) {}

    @Internal
    record Cases(String tagField, Map<String, Codec<?, ?>> byTag) implements Shape {}

    @Internal
    record AnyOf(Codec<?, ?> first, Codec<?, ?> second) implements Shape {}

    /** Whatever Jackson binds to the type. */
    @Internal
    record Bound(Type type) implements Shape {}
}
