package dev.fpspring.effect;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stretch of one fiber's work that can be cancelled as a whole. The lock of its {@link Regions} guards the fields. */
final class Region {

    final Regions regions;
    final @Nullable Region parent;

    /** The nearest region, this one included, that cancellation from further out does not enter: a shield or the root. */
    final Region shield;

    final int depth;

    /** The earliest time limit that can cancel it. */
    final @Nullable Deadline deadline;

    @Nullable
    Exception cause;

    boolean closed;

    /** Its own time was up before anything around it was cancelled. */
    boolean expiredFirst;

    /** A region inside it had {@link #expiredFirst}, and its work was still running when this one was cancelled. */
    boolean cancelledTooLate;

    /** On a shield: the outermost cancelled region under it. */
    @Nullable
    Region outermostCancelled;

    /** Called once, under the lock, when this region or one around it is cancelled. They must not block. */
    @Nullable
    List<Consumer<Exception>> listeners;

    Region(Regions regions, @Nullable Region parent, boolean shielded, @Nullable Deadline deadline) {
        this.regions = regions;
        this.parent = parent;
        this.shield = parent == null || shielded ? this : parent.shield;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.deadline = deadline;
    }

    /** From any thread. Nothing happens once the region has ended. */
    void cancel(Exception cause) {
        regions.cancel(this, cause);
    }

    /** On the fiber's thread. */
    void exit() {
        regions.exit(this);
    }
}
