package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#recoverWith}. */
final class Recovered<C, A extends @Nullable Object, E extends Exception> extends Frame<C, A> {

    private final Class<E> type;
    private final CheckedFunction<? super E, ? extends Effect<?, ?>> handler;

    Recovered(Effect<?, ?> source, Class<E> type, CheckedFunction<? super E, ? extends Effect<?, ?>> handler) {
        super(source);
        this.type = requireNonNull(type, "type");
        this.handler = requireNonNull(handler, "handler");
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        if (!(outcome instanceof Failed failed) || !type.isInstance(failed.error())) {
            return outcome;
        }
        if (fiber.cancellation() != null) {
            return fiber.failed(failed.error());
        }
        return fiber.jump(Effect.returned(handler.apply(type.cast(failed.error()))));
    }
}
