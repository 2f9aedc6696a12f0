package dev.fpspring.effect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** Says where null stood in for an effect. Most often a mock gave it. */
final class Missing {
    private static final String REMEDY =
            ". For no value, use Effect.unit(). If a mock gave the null, stub its method, or make it with FpMockito.RETURNS_EFFECTS.";

    private Missing() {}

    @CanIgnoreReturnValue
    static <E extends Effect<?, ?>> E given(@Nullable E effect) {
        if (effect == null) {
            throw new NullPointerException(
                    Place.describe(Place.ofCaller().frame()) + " was given null, not an Effect" + REMEDY);
        }
        return effect;
    }

    static <E extends Effect<?, ?>> E returned(@Nullable E effect, Object function) {
        if (effect == null) {
            StackTraceElement place = Place.frameOf(function.getClass());
            throw new NullPointerException("The function returned null, not an Effect"
                    + (place == null ? "" : ", to " + Place.describe(place)) + REMEDY);
        }
        return effect;
    }
}
