package dev.fpspring.effect;

import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** {@link EffectClock#system()}. */
final class SystemClock implements EffectClock {

    static final SystemClock INSTANCE = new SystemClock();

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

    int pendingTimers() {
        return timer.getQueue().size();
    }
}
