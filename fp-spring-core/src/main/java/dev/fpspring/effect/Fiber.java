package dev.fpspring.effect;

import dev.fpspring.function.CheckedRunnable;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** The state of a run on one thread. Only that thread touches it, but for what {@link Regions} does under its lock. */
final class Fiber {

    /** In place of an outcome: go on with {@link #next}. */
    static final Object JUMP = new Object();

    final Thread thread = Thread.currentThread();
    final long start = Trail.now();
    Object context;
    Scope scope;
    Effect<?, ?> next = Value.UNIT;

    /** From {@link Run#onAnyCancel}: each timeout that starts registers them. */
    List<CheckedRunnable> timeoutHooks = List.of();

    /** Why the current region is cancelled. It is always set before the library interrupts the thread. */
    volatile @Nullable Exception cancelled;

    /** Most runs never open a region, and do not pay for them. */
    private @Nullable Regions regions;

    /** Shields that are open while there are no regions. No other thread can reach the fiber then, so a count is enough. */
    private int countedShields;

    Fiber(Object context, Scope scope) {
        this.context = context;
        this.scope = scope;
    }

    /** Runs {@code effect} as the whole life of this fiber. */
    @Nullable
    Object runToEnd(Effect<?, ?> effect) {
        if (Regions.innermost() != null) {
            // The run around this one must learn of this one's shields.
            Regions unused = regions();
        }
        Object outcome;
        try {
            outcome = Interpreter.run(effect, this);
        } finally {
            if (regions != null) {
                regions.leave();
            }
        }
        if (wasInterruptedFromOutside()) {
            thread.interrupt();
        }
        if (outcome instanceof Failed failed) {
            failed.shown(this);
        }
        return outcome;
    }

    Object jump(Effect<?, ?> effect) {
        next = effect;
        return JUMP;
    }

    Regions regions() {
        if (regions == null) {
            regions = new Regions(this, countedShields);
            regions.arrive();
        }
        return regions;
    }

    /** Holds back cancellation until the matching {@link #exitShield()}. */
    void enterShield() {
        if (regions == null && !thread.isInterrupted()) {
            countedShields++;
        } else {
            Region unused = regions().enterShield();
        }
    }

    void exitShield() {
        if (regions == null) {
            countedShields--;
        } else {
            regions.exitShield();
        }
    }

    EffectClock clock() {
        return scope.environment().clock();
    }

    boolean wasInterruptedFromOutside() {
        return regions != null && regions.wasInterruptedFromOutside();
    }

    /** Why the current region is cancelled, or null. It notices an interrupt from outside. */
    @Nullable
    Exception cancellation() {
        Exception cause = cancelled;
        if (cause != null || !thread.isInterrupted()) {
            return cause;
        }
        regions().interrupted(null);
        return cancelled;
    }

    void throwIfCancelled() throws Exception {
        Exception cause = cancellation();
        if (cause != null) {
            throw cause;
        }
    }

    /** The outcome for what a lambda threw. In a cancelled region the work fails because it was stopped, so the cause wins. */
    Failed failed(Throwable error) {
        if (error instanceof InterruptedException interrupt) {
            regions().interrupted(interrupt);
            Exception cause = cancelled;
            return new Failed(cause == null ? interrupt : cause);
        }
        Exception cause = cancellation();
        return cause == null ? new Failed(error) : new Failed(cause).and(new Failed(error));
    }

    /** Waits until the latch opens or the time is up, and throws the cause if the region is cancelled first. */
    void await(CountDownLatch latch, long nanos) throws Exception {
        EffectClock clock = clock();
        long start = clock.nanoTime();
        for (long left = nanos; ; left = nanos == Long.MAX_VALUE ? nanos : nanos - (clock.nanoTime() - start)) {
            try {
                clock.await(latch, left);
                return;
            } catch (InterruptedException interrupt) {
                regions().interrupted(interrupt);
                throwIfCancelled();
            }
        }
    }

    /** Waits until the latch opens, whatever happens. A cancellation that comes meanwhile still reaches its hooks. */
    void join(CountDownLatch latch) {
        while (latch.getCount() > 0) {
            try {
                clock().await(latch, Long.MAX_VALUE);
            } catch (InterruptedException interrupt) {
                regions().interrupted(interrupt);
                Thread.interrupted();
            }
        }
        if (cancelled != null) {
            thread.interrupt();
        }
    }
}
