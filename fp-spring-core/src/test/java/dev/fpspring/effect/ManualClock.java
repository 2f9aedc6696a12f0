package dev.fpspring.effect;

import dev.fpspring.data.Result;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/** Real waits, but timeouts fire only when a test says so. */
final class ManualClock implements EffectClock {

    private final List<Runnable> timers = new CopyOnWriteArrayList<>();
    private final EffectRunner runner = EffectRunner.builder().clock(this).build();

    <A> Result<A> run(Effect<Object, A> effect) {
        return runner.run(effect);
    }

    /** Fires the timeout that was started as number {@code index} of those that are pending. */
    void fire(int index) {
        timers.get(index).run();
    }

    /** A step that outlasts the outermost timeout, and ignores the interrupt. */
    <A> Effect<Object, A> late(A value) {
        return Effect.perform(() -> fire(0)).as(value);
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    @Override
    public Instant now() {
        return Instant.EPOCH;
    }

    @Override
    public Run.Registration schedule(long delayNanos, Runnable task) {
        timers.add(task);
        return () -> timers.remove(task);
    }

    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        EffectClock.system().await(latch, timeoutNanos);
    }
}
