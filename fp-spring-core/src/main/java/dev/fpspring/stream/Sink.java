package dev.fpspring.stream;

import org.jspecify.annotations.Nullable;

/** Where the producer of {@link EffectStream#emitting} puts its elements. */
public sealed interface Sink<A extends @Nullable Object> permits Emitter {
    /**
     * Hands {@code element} to the consumer, and returns when that has handled it. If the consumer wants no more or has
     * failed, it ends the producer with an {@code Error}, which {@code catch (Exception e)} does not stop. Call it only on
     * the producer's thread, before the producer returns.
     */
    void emit(A element);
}
