package dev.fpspring.json;

import dev.fpspring.codec.Codec;
import dev.fpspring.data.Validation;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/** What absence and null mean to each kind of field. */
final class FieldForms {

    private FieldForms() {}

    record Required<A>(Function<FieldValues, Codec<JsonNode, A>> codec) implements Field.Form<A> {
        @Override
        public Validation<A> decode(@Nullable JsonNode node, FieldValues earlier) {
            return codec.apply(earlier).decode(hasValue(node) ? node : null);
        }

        @Override
        public JsonNode encode(A value, FieldValues earlier) {
            return codec.apply(earlier).encode(value);
        }
    }

    record Optionally<A>(Codec<JsonNode, A> codec) implements Field.Form<Optional<A>> {
        @Override
        public Validation<Optional<A>> decode(@Nullable JsonNode node, FieldValues earlier) {
            return hasValue(node) ? codec.decode(node).map(Optional::of) : Validation.valid(Optional.empty());
        }

        @Override
        public @Nullable JsonNode encode(Optional<A> value, FieldValues earlier) {
            return value.map(codec::encode).orElse(null);
        }
    }

    record OrNull<A>(Codec<JsonNode, A> codec) implements Field.Form<@Nullable A> {
        @Override
        @SuppressWarnings("NullAway") // A validation is immutable, so one of A is one of nullable A.
        public Validation<@Nullable A> decode(@Nullable JsonNode node, FieldValues earlier) {
            return hasValue(node) ? codec.decode(node) : Validation.valid(null);
        }

        @Override
        public @Nullable JsonNode encode(@Nullable A value, FieldValues earlier) {
            return value == null ? null : codec.encode(value);
        }
    }

    record Patched<A>(Codec<JsonNode, A> codec) implements Field.Form<Patch<A>> {
        @Override
        public Validation<Patch<A>> decode(@Nullable JsonNode node, FieldValues earlier) {
            if (hasValue(node)) {
                return codec.decode(node).map(Patch::of);
            }
            return Validation.valid(node == null ? Patch.absent() : Patch.ofNull());
        }

        @Override
        public @Nullable JsonNode encode(Patch<A> value, FieldValues earlier) {
            if (value instanceof Patch.Present<A> present) {
                return codec.encode(present.value());
            }
            return value instanceof Patch.Null<A> ? NullNode.getInstance() : null;
        }
    }

    private static boolean hasValue(@Nullable JsonNode node) {
        return node != null && !node.isNull();
    }
}
