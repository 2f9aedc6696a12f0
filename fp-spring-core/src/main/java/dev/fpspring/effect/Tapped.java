package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import dev.fpspring.observation.Outcome;
import dev.fpspring.observation.Telemetry;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** {@link Effect#tapSLog(String)}. */
final class Tapped<C, A extends @Nullable Object> extends Frame<C, A> {

    private final String message;
    private final Level level;
    private final CheckedFunction<? super A, ?> projection;

    Tapped(Effect<?, A> source, String message, Level level, CheckedFunction<? super A, ?> projection) {
        super(source);
        this.message = requireNonNull(message, "message");
        this.level = requireNonNull(level, "level");
        this.projection = requireNonNull(projection, "projection");
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        Telemetry telemetry = fiber.scope.telemetry();
        if (outcome instanceof Failed failed) {
            telemetry.tap(message, level, failed.outcome(), failed.error(), error -> error);
        } else {
            telemetry.<A>tap(message, level, Outcome.SUCCESS, Unchecked.<A>cast(outcome), projection);
        }
        return outcome;
    }
}
