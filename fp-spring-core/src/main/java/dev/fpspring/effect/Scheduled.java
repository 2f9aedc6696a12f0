package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedFunction;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of {@link Effect#retry} or {@link Effect#repeat}. */
final class Scheduled<C, A extends @Nullable Object> extends Frame<C, A> {

    private static final int MAX_EARLIER = 5;

    private final Schedule schedule;

    /** Null for {@code repeat}. */
    private final @Nullable CheckedFunction<? super RetryStatus, ? extends Effect<?, ?>> onRetry;

    private final @Nullable Attempts attempts;
    private final long start;
    private List<Exception> earlier = List.of();
    private long attempt;
    private Duration totalDelay = Duration.ZERO;

    private Scheduled(
            Effect<?, ?> body,
            Schedule schedule,
            @Nullable CheckedFunction<? super RetryStatus, ? extends Effect<?, ?>> onRetry,
            Fiber fiber) {
        super(body);
        this.attempts = schedule.heedsAttempts ? new Attempts(fiber.scope) : null;
        if (attempts != null) {
            source = attempts.watch(body);
        }
        this.schedule = schedule;
        this.onRetry = onRetry;
        this.start = schedule.usesElapsedTime ? fiber.clock().nanoTime() : 0;
    }

    static <C, A extends @Nullable Object> Effect<C, A> of(
            Effect<?, A> body,
            Schedule schedule,
            @Nullable CheckedFunction<? super RetryStatus, ? extends Effect<?, ?>> onRetry) {
        requireNonNull(schedule, "schedule");
        return Step.of(fiber -> fiber.jump(new Scheduled<C, A>(body, schedule, onRetry, fiber)));
    }

    @Override
    @Nullable
    Object resume(@Nullable Object outcome, Fiber fiber) {
        if (!(outcome instanceof Failed failed)) {
            long delay = onRetry == null ? nextDelay(null, fiber) : Schedule.STOP;
            return delay == Schedule.STOP ? outcome : fiber.jump(delay(Duration.ofNanos(delay)));
        }
        if (onRetry == null || !(failed.error() instanceof Exception error)) {
            return failed;
        }
        if (fiber.cancellation() != null) {
            return fiber.failed(error);
        }
        long delay;
        try {
            delay = nextDelay(error, fiber);
        } catch (RuntimeException ofSchedule) {
            return fiber.failed(ofSchedule).and(failed);
        }
        if (delay == Schedule.STOP || (attempts != null && attempts.areUnrepeatable())) {
            if (!earlier.isEmpty()) {
                fiber.scope.telemetry().gaveUp(attempt, earlier, error);
            }
            return failed;
        }
        if (earlier.size() < MAX_EARLIER) {
            earlier = Stream.concat(earlier.stream(), Stream.of(error)).toList();
        }
        RetryStatus status = new RetryStatus(attempt, error, Duration.ofNanos(delay), totalDelay);
        totalDelay = totalDelay.plus(status.delay());
        fiber.scope.telemetry().retry(fiber.scope.operation());
        return fiber.jump(
                new Frame<C, A>(new Chained<C, RetryStatus, A>(succeed(status), onRetry).then(sleep(status.delay()))) {
                    @Override
                    @Nullable
                    Object resume(@Nullable Object waited, Fiber resumed) {
                        return waited instanceof Failed stopped ? stopped.and(failed) : resumed.jump(Scheduled.this);
                    }
                });
    }

    private long nextDelay(@Nullable Exception error, Fiber fiber) {
        return schedule.delay(
                ++attempt, schedule.usesElapsedTime ? fiber.clock().nanoTime() - start : 0, error);
    }
}
