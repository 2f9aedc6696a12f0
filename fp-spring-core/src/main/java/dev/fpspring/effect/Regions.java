package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.SentInterrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The nested regions of one fiber, and the only place that interrupts a thread. Cancelling and leaving a region take the
 * same lock, so an interrupt is either sent before the region ends and cleared there, or never sent.
 */
final class Regions {

    private static final ThreadLocal<@Nullable Regions> INNERMOST = new ThreadLocal<>();

    final Fiber fiber;

    /** Those of the run in whose step this one was started, on the same thread. */
    final @Nullable Regions outer = INNERMOST.get();

    private final Region root = new Region(this, null, true, null);

    /** Written under the lock by the fiber's thread, which may therefore read it without. */
    private Region current = root;

    /** While it is above zero, a cancellation sends no interrupt. */
    private int holds;

    /** See {@link CurrentRun#commits()}. Only the fiber's thread touches it. */
    int commits;

    /** Those of the commits on this thread that ended a transaction, and did not merely join one. */
    int transactionCommits;

    Regions(Fiber fiber, int openShields) {
        this.fiber = fiber;
        for (int i = 0; i < openShields; i++) {
            current = new Region(this, current, true, null);
        }
    }

    static @Nullable Regions innermost() {
        return INNERMOST.get();
    }

    /** Makes them the thread's innermost, until {@link #leave()}. */
    void arrive() {
        INNERMOST.set(this);
    }

    void leave() {
        INNERMOST.set(outer);
    }

    boolean isShielded() {
        return current.shield != root;
    }

    /** Whether the library could cancel what runs now. */
    boolean isCancellable() {
        return current != current.shield;
    }

    /** Keeps the interrupts of this run, and of those around it, from being sent. */
    void holdInterrupts() {
        for (Regions each = this; each != null; each = each.outer) {
            synchronized (each) {
                each.holds++;
            }
        }
    }

    void releaseInterrupts() {
        for (Regions each = this; each != null; each = each.outer) {
            synchronized (each) {
                if (--each.holds == 0 && each.fiber.cancelled != null) {
                    fiber.thread.interrupt();
                }
            }
        }
    }

    @Nullable
    Deadline deadline() {
        return current.deadline;
    }

    synchronized boolean wasInterruptedFromOutside() {
        return root.cause != null;
    }

    /** Whether a timeout that has ended fired before the cancellation that holds now. */
    synchronized boolean timedOutBeforeCancellation() {
        for (Region each = current; each != null && each.shield == current.shield; each = each.parent) {
            if (each.cancelledTooLate) {
                return true;
            }
        }
        return false;
    }

    synchronized Region enter(@Nullable Deadline deadline) {
        current = new Region(this, current, false, deadline);
        return current;
    }

    /** A region that nothing outside it can cancel. It starts with a clear interrupt flag. */
    synchronized Region enterShield() {
        if (outer != null) {
            outer.holdInterrupts();
        }
        noticeOutsideInterrupt();
        current = new Region(this, current, true, null);
        setCancelled(null);
        Thread.interrupted();
        return current;
    }

    void exitShield() {
        exit(current.shield);
    }

    /** Ends {@code region}, and any that foreign code left open inside it. */
    synchronized void exit(Region region) {
        while (!region.closed) {
            exitCurrent();
        }
    }

    private void exitCurrent() {
        Region region = current;
        boolean shielded = region.shield == region;
        if (shielded) {
            noticeOutsideInterrupt();
        }
        region.closed = true;
        current = requireNonNull(region.parent);
        if (region.shield.outermostCancelled == region) {
            region.shield.outermostCancelled = null;
        }
        if (shielded || region.cause != null) {
            Region around = current.shield.outermostCancelled;
            setCancelled(around == null ? null : around.cause);
            if (around != null) {
                around.cancelledTooLate |= region.expiredFirst;
                fiber.thread.interrupt();
            } else if (!shielded) {
                Thread.interrupted();
            }
        }
        if (shielded && outer != null) {
            outer.releaseInterrupts();
        }
    }

    synchronized void cancel(Region region, Exception cause) {
        if (region.closed || region.cause != null) {
            return;
        }
        boolean reachesCurrent = region.shield == current.shield;
        if (reachesCurrent && region != root && holds == 0) {
            noticeOutsideInterrupt();
        }
        region.cause = cause;
        Region outermost = region.shield.outermostCancelled;
        if (outermost == null || outermost.depth > region.depth) {
            region.shield.outermostCancelled = region;
            region.expiredFirst = outermost == null && cause instanceof EffectTimeoutException;
        }
        if (reachesCurrent) {
            if (fiber.cancelled == null) {
                setCancelled(cause);
            }
            if (holds == 0) {
                fiber.thread.interrupt();
            }
        }
        notifyListeners(region, cause);
    }

    /** The root is cancelled only by an interrupt from outside, which stays an {@code InterruptedException}. */
    @SuppressWarnings("ReferenceEquality")
    private void setCancelled(@Nullable Exception cause) {
        Exception before = fiber.cancelled;
        if (before != null) {
            SentInterrupts.end(fiber.thread, before);
        }
        if (cause != null && cause != root.cause) {
            SentInterrupts.begin(fiber.thread, cause);
        }
        fiber.cancelled = cause;
    }

    private void notifyListeners(Region cancelled, Exception cause) {
        for (Region inner = current; inner != null && inner.depth >= cancelled.depth; inner = inner.parent) {
            List<Consumer<Exception>> listeners = inner.listeners;
            if (listeners != null && inner.shield == cancelled.shield) {
                inner.listeners = null;
                listeners.forEach(listener -> listener.accept(cause));
            }
        }
    }

    /** The fiber's thread saw an interrupt. The flag is set afterwards exactly if the current region is cancelled. */
    synchronized void interrupted(@Nullable InterruptedException interrupt) {
        if (fiber.cancelled == null) {
            cancelRun(interrupt);
        }
        if (fiber.cancelled == null) {
            Thread.interrupted();
        } else {
            fiber.thread.interrupt();
        }
    }

    /** A flag that the library did not set, found before the library sets or clears it. */
    private void noticeOutsideInterrupt() {
        if (fiber.cancelled == null && fiber.thread.isInterrupted()) {
            cancelRun(null);
        }
    }

    private void cancelRun(@Nullable InterruptedException interrupt) {
        cancel(root, new EffectCancelledException("The thread was interrupted", interrupt));
    }

    /** Tells {@code listener} if the current region is cancelled, now or before the registration is closed. */
    synchronized Run.Registration listen(Consumer<Exception> listener) {
        Exception cause = fiber.cancelled;
        if (cause != null) {
            listener.accept(cause);
            return () -> {};
        }
        if (current.listeners == null) {
            current.listeners = new ArrayList<>(2);
        }
        List<Consumer<Exception>> listeners = current.listeners;
        listeners.add(listener);
        return () -> {
            synchronized (this) {
                listeners.remove(listener);
            }
        };
    }
}
