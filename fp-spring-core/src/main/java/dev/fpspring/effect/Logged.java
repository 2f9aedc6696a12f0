package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.observation.Operation;
import dev.fpspring.observation.Outcome;
import dev.fpspring.observation.Telemetry;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;

/** {@link Effect#logEntryExit(String)}. */
final class Logged<C, A extends @Nullable Object> extends Step<C, A> {

    private final Effect<?, ?> body;
    private final String name;
    private final @Nullable Logger logger;
    private final Level level;

    Logged(Effect<?, ?> body, String name, @Nullable Logger logger, Level level) {
        this.body = body;
        this.name = requireNonNull(name, "name");
        this.logger = logger;
        this.level = requireNonNull(level, "level");
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) {
        Scope outer = fiber.scope;
        Telemetry telemetry = outer.telemetry();
        Operation operation =
                telemetry.enter(name, outer.operation(), logger == null ? telemetry.logger() : logger, level);
        if (operation == null) {
            return fiber.jump(body);
        }
        fiber.scope = outer.withOperation(operation);
        return fiber.jump(new Frame<C, A>(body) {
            @Override
            @Nullable
            Object resume(@Nullable Object outcome, Fiber resumed) {
                resumed.scope = outer;
                if (outcome instanceof Failed failed) {
                    operation.exit(failed.outcome(), failed.shown(resumed));
                } else {
                    operation.exit(Outcome.SUCCESS, null);
                }
                return outcome;
            }
        });
    }
}
