package dev.fpspring.effect;

import java.time.Instant;
import java.util.concurrent.CountDownLatch;

/** The time of a run, and every wait that the library makes. The test kit has a virtual one. */
public interface EffectClock {

    /** Real time, with one shared daemon thread for timeouts. */
    static EffectClock system() {
        return SystemClock.INSTANCE;
    }

    /** Like {@link System#nanoTime()}. */
    long nanoTime();

    Instant now();

    /** Calls {@code task}, which does not block, after the delay. Closing the registration removes it. */
    Run.Registration schedule(long delayNanos, Runnable task);

    /** Waits until the latch opens or the time is up. {@code Long.MAX_VALUE} is forever. */
    void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException;
}
