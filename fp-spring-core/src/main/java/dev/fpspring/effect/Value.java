package dev.fpspring.effect;

import dev.fpspring.data.Unit;
import org.jspecify.annotations.Nullable;

/** An effect that is already a value. It starts nothing, so it does not check for cancellation. */
final class Value<C, A extends @Nullable Object> extends Effect<C, A> implements Unwritable {

    static final Value<Object, Unit> UNIT = new Value<>(Unit.INSTANCE);

    final A value;

    Value(A value) {
        this.value = value;
    }
}
