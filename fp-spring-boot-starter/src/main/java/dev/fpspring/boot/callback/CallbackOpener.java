package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import org.jspecify.annotations.Nullable;

/** Runs or opens what a callback returned. Gives its value, or throws its failure. */
@FunctionalInterface
@Internal
public interface CallbackOpener {

    @Nullable
    Object open(@Nullable Object returned) throws Exception;
}
