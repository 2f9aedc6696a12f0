package dev.fpspring.effect;

import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Delayed;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** {@link EffectClock#system()}. */
final class SystemClock implements EffectClock {

    static final SystemClock INSTANCE = new SystemClock();

    private static final long PACE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final AtomicBoolean paced = new AtomicBoolean();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, DefaultExecutor.daemons("fp-timer-"));

    private SystemClock() {
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(10, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public Run.Registration schedule(long delayNanos, Runnable task) {
        // A task at the head of the queue wakes the timer's thread, which costs more than all else in a timeout.
        // So while timers are being set, an earlier one stands there.
        if (delayNanos > PACE_NANOS && !paced.get() && paced.compareAndSet(false, true)) {
            Future<?> unused = timer.schedule(() -> paced.set(false), PACE_NANOS, TimeUnit.NANOSECONDS);
        }
        Future<?> scheduled = timer.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
        return () -> scheduled.cancel(false);
    }

    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        if (timeoutNanos == Long.MAX_VALUE) {
            latch.await();
        } else {
            boolean unused = latch.await(timeoutNanos, TimeUnit.NANOSECONDS);
        }
    }

    /** Without those that are about to fire. */
    int pendingTimers() {
        return (int) timer.getQueue().stream()
                .filter(task -> ((Delayed) task).getDelay(TimeUnit.NANOSECONDS) > PACE_NANOS)
                .count();
    }
}
