package dev.fpspring.effect;

import org.jspecify.annotations.Nullable;

/** The interpreter keeps values untyped. The signatures of {@link Effect} make these casts safe. */
final class Unchecked {

    private Unchecked() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    static <T extends @Nullable Object> T cast(@Nullable Object value) {
        return (T) value;
    }

    /** Throws {@code error} itself, even a checked one. */
    @SuppressWarnings("unchecked")
    static <T extends Throwable> RuntimeException rethrow(Throwable error) throws T {
        throw (T) error;
    }
}
