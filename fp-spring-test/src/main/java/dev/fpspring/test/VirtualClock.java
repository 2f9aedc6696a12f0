package dev.fpspring.test;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Runs effects in virtual time: whenever all the branches of a run wait, the clock jumps to the next sleep or timeout that
 * is due. An hour of backoff takes milliseconds.
 *
 * <p>Work takes no virtual time, unless it calls {@link #advance}. Waiting for a future counts as waiting, so a timeout
 * around a future that is still running fires at once.
 */
public final class VirtualClock {

    private final VirtualTime time;
    private final EffectRunner runner;

    private VirtualClock(Instant start) {
        time = new VirtualTime(start);
        runner = EffectRunner.builder().clock(time).executor(time).build();
    }

    /** Starts at {@link Instant#EPOCH}. */
    public static VirtualClock create() {
        return startingAt(Instant.EPOCH);
    }

    public static VirtualClock startingAt(Instant start) {
        return new VirtualClock(requireNonNull(start, "start"));
    }

    /** Like {@link Effect#run}, on this clock. */
    public <C, A extends @Nullable Object> Result<A> run(Effect<? super C, A> effect, C context) {
        time.threadJoins();
        try {
            return runner.<A>run(effect.provide(context));
        } finally {
            time.threadLeaves();
        }
    }

    /** Lets time pass, and fires the timeouts that become due. Call it from a step, to play slow work. */
    public void advance(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("Time cannot go back, but the duration is " + duration);
        }
        time.advance(duration.toNanos());
    }

    /** The virtual time since the clock was made. */
    public Duration elapsed() {
        return Duration.ofNanos(time.nanoTime());
    }

    public Instant now() {
        return time.now();
    }
}
