package dev.fpspring.effect;

import dev.fpspring.Internal;
import org.jspecify.annotations.Nullable;

/** Lets a step tell the retries around it that their work must not be done again. */
@Internal
public final class Attempts {
    private static final RunKey<Attempts> KEY = RunKey.of("the attempts of a retry");

    private final @Nullable Attempts outer;
    private volatile boolean unrepeatable;

    Attempts(Scope scope) {
        outer = scope.value(KEY).orElse(null);
    }

    /** {@code schedule}, which also stops after an attempt that called {@link #markUnrepeatable}. */
    public static Schedule whileRepeatable(Schedule schedule) {
        return schedule.heedingAttempts();
    }

    public static void markUnrepeatable(Run run) {
        for (Attempts each = run.value(KEY).orElse(null); each != null; each = each.outer) {
            each.unrepeatable = true;
        }
    }

    boolean areUnrepeatable() {
        return unrepeatable;
    }

    Effect<?, ?> watch(Effect<?, ?> body) {
        return body.scoped(KEY, this);
    }
}
