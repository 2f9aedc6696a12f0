package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * When to try again, for {@link Effect#retry} and {@link Effect#repeat}. Immutable. It goes on forever until a limit is
 * added, and each operator works on what the ones before it gave: put {@link #jitter} before {@link #cappedAt} to keep
 * the cap strict.
 */
public final class Schedule {

    static final long STOP = -1;

    private final Rule rule;

    /** Reading the clock costs more than all the rest of a retry that succeeds at once. */
    final boolean usesElapsedTime;

    /** See {@link Attempts}. */
    final boolean heedsAttempts;

    private Schedule(boolean usesElapsedTime, boolean heedsAttempts, Rule rule) {
        this.heedsAttempts = heedsAttempts;
        this.usesElapsedTime = usesElapsedTime;
        this.rule = rule;
    }

    public static Schedule constant(Duration delay) {
        long nanos = nanos(delay, "delay");
        return new Schedule(false, false, (attempt, elapsed, error) -> nanos);
    }

    /** Doubles the delay each time. */
    public static Schedule exponential(Duration first) {
        return exponential(first, 2);
    }

    /** Multiplies the delay by {@code factor} each time. It saturates, and never overflows. */
    public static Schedule exponential(Duration first, double factor) {
        long nanos = nanos(first, "first");
        if (!(factor >= 1)) {
            throw new IllegalArgumentException("factor must be at least 1, but is " + factor);
        }
        return new Schedule(
                false,
                false,
                (attempt, elapsed, error) -> Math.round(nanos * Math.pow(factor, (double) (attempt - 1))));
    }

    /** Stops after this many retries or repetitions, so after one attempt more. */
    public Schedule maxRetries(int retries) {
        if (retries < 0) {
            throw new IllegalArgumentException("retries must not be negative, but is " + retries);
        }
        return new Schedule(
                usesElapsedTime,
                heedsAttempts,
                (attempt, elapsed, error) -> attempt > retries ? STOP : rule.delay(attempt, elapsed, error));
    }

    /** Stops if the next attempt would start later than {@code limit} after the first did. It stops no attempt. */
    public Schedule maxElapsed(Duration limit) {
        long nanos = nanos(limit, "limit");
        return new Schedule(
                true, heedsAttempts, adjust((delay, elapsed, error) -> delay > nanos - elapsed ? STOP : delay).rule);
    }

    public Schedule cappedAt(Duration maxDelay) {
        long nanos = nanos(maxDelay, "maxDelay");
        return adjust((delay, elapsed, error) -> Math.min(delay, nanos));
    }

    /** Moves each delay at random, up or down, by at most this fraction of it: 0 to 1. */
    public Schedule jitter(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new IllegalArgumentException("fraction must be between 0 and 1, but is " + fraction);
        }
        return adjust((delay, elapsed, error) ->
                Math.round(delay * (1 + fraction * ThreadLocalRandom.current().nextDouble(-1, 1))));
    }

    /** Stops at an error that {@code predicate} refuses. {@code repeat} has no error, and ignores it. */
    public Schedule retryIf(Predicate<? super Exception> predicate) {
        requireNonNull(predicate, "predicate");
        return adjust((delay, elapsed, error) -> error == null || predicate.test(error) ? delay : STOP);
    }

    /** Waits as long as the error asks, where it does: a Retry-After header, say. {@code repeat} ignores it. */
    public Schedule delayFrom(Function<? super Exception, Optional<Duration>> delayOf) {
        requireNonNull(delayOf, "delayOf");
        return adjust((delay, elapsed, error) -> error == null
                ? delay
                : delayOf.apply(error).map(Deadline::toNanos).orElse(delay));
    }

    /** The longer of the two delays. It stops when either stops. */
    public Schedule and(Schedule other) {
        requireNonNull(other, "other");
        return new Schedule(
                usesElapsedTime || other.usesElapsedTime,
                heedsAttempts || other.heedsAttempts,
                (attempt, elapsed, error) -> {
                    long mine = rule.delay(attempt, elapsed, error);
                    long theirs = other.rule.delay(attempt, elapsed, error);
                    return mine == STOP || theirs == STOP ? STOP : Math.max(mine, theirs);
                });
    }

    Schedule heedingAttempts() {
        return new Schedule(usesElapsedTime, true, rule);
    }

    /** The nanoseconds to wait after attempt number {@code attempt}, or {@link #STOP}. */
    long delay(long attempt, long elapsedNanos, @Nullable Exception error) {
        return rule.delay(attempt, elapsedNanos, error);
    }

    private Schedule adjust(Adjustment adjustment) {
        return new Schedule(usesElapsedTime, heedsAttempts, (attempt, elapsed, error) -> {
            long delay = rule.delay(attempt, elapsed, error);
            return delay == STOP ? STOP : adjustment.apply(delay, elapsed, error);
        });
    }

    private static long nanos(Duration duration, String name) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
        }
        return Deadline.toNanos(duration);
    }

    private interface Rule {

        long delay(long attempt, long elapsedNanos, @Nullable Exception error);
    }

    private interface Adjustment {

        long apply(long delayNanos, long elapsedNanos, @Nullable Exception error);
    }
}
