package dev.fpspring.test;

import dev.fpspring.effect.EffectClock;
import dev.fpspring.effect.Run;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The clock and the executor behind {@link VirtualClock}. Being both, it knows when no thread of a run can go on. */
final class VirtualTime implements EffectClock, Executor {

    private static final long POLL_NANOS = 100_000;

    private final Instant start;
    private final PriorityQueue<Timer> timers =
            new PriorityQueue<>(Comparator.comparingLong(Timer::due).thenComparingLong(Timer::order));
    private final List<Waiter> waiters = new ArrayList<>();
    private long nanos;
    private long scheduled;
    private int threads;

    VirtualTime(Instant start) {
        this.start = start;
    }

    synchronized void threadJoins() {
        threads++;
    }

    synchronized void threadLeaves() {
        threads--;
    }

    @Override
    public void execute(Runnable task) {
        threadJoins();
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } finally {
                        threadLeaves();
                    }
                },
                "fp-virtual-time");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public synchronized long nanoTime() {
        return nanos;
    }

    @Override
    public Instant now() {
        return start.plusNanos(nanoTime());
    }

    @Override
    public synchronized Run.Registration schedule(long delayNanos, Runnable task) {
        if (delayNanos >= Long.MAX_VALUE - nanos) {
            return () -> {};
        }
        Timer timer = new Timer(nanos + delayNanos, scheduled++, task);
        timers.add(timer);
        return () -> {
            synchronized (this) {
                timers.remove(timer);
            }
        };
    }

    /** It polls, so that a thread stops waiting only under the lock, and is never taken for idle once it can go on. */
    @Override
    public void await(CountDownLatch latch, long timeoutNanos) throws InterruptedException {
        Waiter waiter = new Waiter(Thread.currentThread(), latch, new AtomicBoolean());
        Run.Registration timer;
        synchronized (this) {
            timer = schedule(timeoutNanos, () -> waiter.expired().set(true));
            waiters.add(waiter);
        }
        while (true) {
            synchronized (this) {
                while (!timers.isEmpty()
                        && waiters.size() >= threads
                        && waiters.stream().noneMatch(Waiter::canGoOn)) {
                    fireNext();
                }
                if (waiter.canGoOn()) {
                    waiters.remove(waiter);
                    timer.close();
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                    return;
                }
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    synchronized void advance(long byNanos) {
        long until = Math.addExact(nanos, byNanos);
        while (!timers.isEmpty() && timers.element().due() <= until) {
            fireNext();
        }
        nanos = until;
    }

    private void fireNext() {
        Timer timer = timers.remove();
        nanos = timer.due();
        timer.task().run();
    }

    private record Timer(long due, long order, Runnable task) {}

    private record Waiter(Thread thread, CountDownLatch latch, AtomicBoolean expired) {

        boolean canGoOn() {
            return latch.getCount() == 0 || expired.get() || thread.isInterrupted();
        }
    }
}
