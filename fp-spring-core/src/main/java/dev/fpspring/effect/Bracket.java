package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedFunction;
import org.jspecify.annotations.Nullable;

/** {@link Effect#bracket}. */
final class Bracket<C, R extends @Nullable Object, A extends @Nullable Object> extends Step<C, A> {

    private final Effect<?, ?> acquire;
    private final CheckedFunction<? super R, ? extends Effect<?, ?>> use;
    private final CheckedBiFunction<? super R, ? super Result<A>, ? extends Effect<?, ?>> release;

    Bracket(
            Effect<?, ?> acquire,
            CheckedFunction<? super R, ? extends Effect<?, ?>> use,
            CheckedBiFunction<? super R, ? super Result<A>, ? extends Effect<?, ?>> release) {
        this.acquire = Missing.given(acquire);
        this.use = Place.noted(requireNonNull(use, "use"));
        this.release = Place.noted(requireNonNull(release, "release"));
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) {
        return fiber.jump(new Progress(fiber));
    }

    /** One frame serves the three phases of one run. */
    private final class Progress extends Frame<C, A> {

        private Phase phase = Phase.ACQUIRING;
        private @Nullable Object resource;
        private @Nullable Object used;

        Progress(Fiber fiber) {
            super(acquire);
            fiber.enterShield();
        }

        @Override
        @Nullable
        Object resume(@Nullable Object outcome, Fiber fiber) {
            return switch (phase) {
                case ACQUIRING -> afterAcquire(outcome, fiber);
                case USING -> afterUse(outcome, fiber);
                case RELEASING -> afterRelease(outcome, fiber);
            };
        }

        private @Nullable Object afterAcquire(@Nullable Object outcome, Fiber fiber) {
            fiber.exitShield();
            if (outcome instanceof Failed) {
                return outcome;
            }
            resource = outcome;
            phase = Phase.USING;
            Object next;
            try {
                fiber.throwIfCancelled();
                next = Interpreter.shortcut(Missing.returned(use.apply(Unchecked.<R>cast(resource)), use), fiber);
            } catch (Throwable error) {
                next = fiber.failed(error);
            }
            return next == Fiber.JUMP ? repeatWith(fiber.next, fiber) : afterUse(next, fiber);
        }

        private @Nullable Object afterUse(@Nullable Object outcome, Fiber fiber) {
            used = outcome;
            if (outcome instanceof Failed failed) {
                failed.through(use).shown(fiber);
            }
            phase = Phase.RELEASING;
            fiber.enterShield();
            Object next;
            try {
                next = Interpreter.shortcut(
                        Missing.returned(
                                release.apply(Unchecked.<R>cast(resource), Failed.<A>toFinalizerResult(outcome)),
                                release),
                        fiber);
            } catch (Throwable error) {
                next = fiber.failed(error);
            }
            return next == Fiber.JUMP ? repeatWith(fiber.next, fiber) : afterRelease(next, fiber);
        }

        private @Nullable Object afterRelease(@Nullable Object outcome, Fiber fiber) {
            fiber.exitShield();
            if (!(outcome instanceof Failed failed)) {
                return used;
            }
            failed.through(release).shown(fiber);
            if (fiber.cancelled != null) {
                // Nobody looks at the failure of the loser of a race, so suppressing this one could lose it.
                fiber.scope
                        .telemetry()
                        .logger()
                        .warn("A finalizer failed while its effect was cancelled", failed.error());
            }
            return used instanceof Failed first ? first.and(failed) : failed;
        }
    }

    private enum Phase {
        ACQUIRING,
        USING,
        RELEASING
    }
}
