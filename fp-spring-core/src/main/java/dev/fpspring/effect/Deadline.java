package dev.fpspring.effect;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A time limit on the scale of {@link EffectClock#nanoTime()}. */
record Deadline(long start, long nanos) {

    /** Nanoseconds, with what is too long to count as forever and what is negative as zero. */
    static long toNanos(Duration duration) {
        return Math.max(0, TimeUnit.NANOSECONDS.convert(duration));
    }

    long nanosLeft(long now) {
        return Math.max(0, nanos - (now - start));
    }
}
