package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link Effect#recoverWith}. */
final class Recovered<C, A extends @Nullable Object, E extends Exception> extends Frame<C, A> {

    private final Predicate<Throwable> handled;
    private final CheckedFunction<? super E, ? extends Effect<?, ?>> handler;

    /** The user's function that the handler calls. Null if nobody looks at the error. */
    private final @Nullable Object origin;

    Recovered(
            Effect<?, ?> source,
            Predicate<Throwable> handled,
            CheckedFunction<? super E, ? extends Effect<?, ?>> handler,
            @Nullable Object origin) {
        super(source);
        this.origin = origin == null ? null : Place.noted(origin);
        this.handled = handled;
        this.handler = requireNonNull(handler, "handler");
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
        if (!(outcome instanceof Failed failed) || !handled.test(failed.error())) {
            return outcome;
        }
        if (fiber.cancellation() != null) {
            return fiber.failed(failed.error());
        }
        return fiber.jump(Missing.returned(
                handler.apply(Unchecked.<E>cast(origin == null ? failed.error() : failed.shown(fiber))), handler));
    }

    @Override
    @Nullable
    Object origin() {
        return origin;
    }
}
