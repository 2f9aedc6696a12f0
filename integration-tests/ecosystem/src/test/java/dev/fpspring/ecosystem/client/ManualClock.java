package dev.fpspring.ecosystem.client;

import dev.fpspring.effect.EffectClock;
import dev.fpspring.effect.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/** Fires the timeout when the test says so, and notes each wait instead of waiting. */
final class ManualClock implements EffectClock {

    static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    final List<Duration> waits = new CopyOnWriteArrayList<>();
    private volatile Runnable timeout = () -> {};

    void fireTimeout() {
        timeout.run();
    }

    @Override
    public long nanoTime() {
        return waits.stream().mapToLong(Duration::toNanos).sum();
    }

    @Override
    public Instant now() {
        return NOW;
    }

    @Override
    public Run.Registration schedule(long delayNanos, Runnable task) {
        timeout = task;
        return () -> {};
    }

    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        if (timeoutNanos == Long.MAX_VALUE) {
            latch.await();
        } else {
            waits.add(Duration.ofNanos(timeoutNanos));
        }
    }
}
