package dev.fpspring.twin;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** What stands for {@code void} inside a wrapper: our {@link Unit}, and Kotlin's. */
@Internal
public final class Units {
    private static final String KOTLIN = "kotlin.Unit";

    private Units() {}

    static boolean isUnit(Class<?> type) {
        return type == Unit.class || type.getName().equals(KOTLIN);
    }

    /** What a {@code void} twin gives is null. */
    public static @Nullable Object orNull(@Nullable Object value) {
        return value != null && isUnit(value.getClass()) ? null : value;
    }

    /** The one value of {@code declared} if that is a unit, whatever a cache has made of it. Otherwise {@code value}. */
    public static @Nullable Object orUnit(Class<?> declared, @Nullable Object value) {
        if (!isUnit(declared) || declared.isInstance(value)) {
            return value;
        }
        return declared == Unit.class
                ? Unit.INSTANCE
                : ReflectionUtils.getField(requireNonNull(ReflectionUtils.findField(declared, "INSTANCE")), null);
    }
}
