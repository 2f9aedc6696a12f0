package dev.fpspring.effect;

import dev.fpspring.Internal;
import dev.fpspring.function.CheckedRunnable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For code that a step calls without handing it the {@link Run}, such as a JDBC driver or Spring's advice. */
@Internal
public final class CurrentRun {
    private static final Run.Registration NOTHING = () -> {};

    private CurrentRun() {}

    /** Whether the library could cancel what runs now on this thread. */
    public static boolean isCancellable() {
        for (Regions each = Regions.innermost(); each != null; each = reaching(each)) {
            if (each.isCancellable()) {
                return true;
            }
        }
        return false;
    }

    public static @Nullable Exception cancellation() {
        for (Regions each = Regions.innermost(); each != null; each = reaching(each)) {
            Exception cause = each.fiber.cancelled;
            if (cause != null) {
                return cause;
            }
        }
        return null;
    }

    /** Whether the work that just ended had run out of its own time before it was cancelled from outside. */
    public static boolean timedOutBeforeCancellation() {
        Regions regions = Regions.innermost();
        return regions != null && regions.timedOutBeforeCancellation();
    }

    /** As {@link Run#uncancellable()}, but it must be closed. */
    public static Run.Registration uncancellable() {
        Regions regions = Regions.innermost();
        return regions == null ? NOTHING : regions.enterShield()::exit;
    }

    /** For a call that an interrupt would harm. An interrupt that is due comes when this is closed. */
    public static Run.Registration withoutInterrupts() {
        Regions regions = Regions.innermost();
        if (regions == null) {
            return NOTHING;
        }
        regions.holdInterrupts();
        boolean interrupted = Thread.interrupted();
        return () -> {
            regions.releaseInterrupts();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        };
    }

    /** As {@link Run#onCancel}, but it must be closed, and if the run is cancelled already, the hook is called. */
    public static Run.Registration onCancel(CheckedRunnable hook) {
        List<CancelHook> hooks = new ArrayList<>(1);
        for (Regions each = Regions.innermost(); each != null; each = reaching(each)) {
            hooks.add(new CancelHook(hook, each.fiber));
        }
        return () -> hooks.forEach(CancelHook::close);
    }

    /** Notes work that can no longer be undone. */
    public static void committed() {
        for (Regions each = Regions.innermost(); each != null; each = each.outer) {
            each.commits++;
        }
    }

    /** {@link #committed()}, for the end of a real transaction. */
    public static void transactionCommitted() {
        committed();
        for (Regions each = Regions.innermost(); each != null; each = each.outer) {
            each.transactionCommits++;
        }
    }

    /** A number that changes with each {@link #committed()} of this run or its branches, as long as it can be cancelled. */
    public static int commits() {
        Regions regions = Regions.innermost();
        return regions == null ? 0 : regions.commits;
    }

    /** The next run outwards whose cancellation gets here. */
    private static @Nullable Regions reaching(Regions inner) {
        return inner.isShielded() ? null : inner.outer;
    }
}
