package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Effect#timeout}. */
final class Timeout<C, A extends @Nullable Object> extends Step<C, A> {

    private final Effect<?, ?> body;
    private final Duration limit;

    private final @Nullable Place place;

    Timeout(Effect<?, ?> body, Duration limit, @Nullable Place place) {
        this.place = place;
        this.body = body;
        this.limit = requireNonNull(limit, "limit");
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) {
        long nanos = Deadline.toNanos(limit);
        if (nanos == 0) {
            return new Failed(new EffectTimeoutException(Duration.ZERO)).through(place);
        }
        long now = fiber.clock().nanoTime();
        Deadline outer = fiber.regions().deadline();
        if (outer != null && outer.nanosLeft(now) <= nanos) {
            return fiber.jump(body);
        }
        Region region = fiber.regions().enter(new Deadline(now, nanos));
        List<CancelHook> hooks = fiber.timeoutHooks.isEmpty()
                ? List.of()
                : fiber.timeoutHooks.stream()
                        .map(hook -> new CancelHook(hook, fiber))
                        .toList();
        Thread watched = fiber.scope.environment().showsPlaces() ? fiber.thread : null;
        Run.Registration timer;
        try {
            timer = fiber.clock().schedule(nanos, () -> region.cancel(timedOut(watched)));
        } catch (RuntimeException | Error error) {
            region.exit();
            throw error;
        }
        return fiber.jump(new Frame<C, A>(body) {
            @Override
            @Nullable
            Object resume(@Nullable Object outcome, Fiber resumed) {

                region.exit();
                timer.close();
                hooks.forEach(CancelHook::close);
                return outcome instanceof Failed failed ? failed.through(place) : outcome;
            }
        });
    }

    private EffectTimeoutException timedOut(@Nullable Thread watched) {
        EffectTimeoutException timeout = new EffectTimeoutException(limit);
        if (watched != null) {
            timeout.setStackTrace(watched.getStackTrace());
        }
        return timeout;
    }
}
