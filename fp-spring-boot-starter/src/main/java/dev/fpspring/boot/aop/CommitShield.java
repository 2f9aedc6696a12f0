package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Run;
import org.jspecify.annotations.Nullable;

/** Holds cancellation back from a commit until the advice around it has ended, so that the caller hears what happened. */
@Internal
public final class CommitShield {
    private final @Nullable Run run;
    private Run.@Nullable Registration raised;

    /** @param run that of an effect, whose step ends the shield; null for an eager method, whose caller must lower it */
    public CommitShield(@Nullable Run run) {
        this.run = run;
    }

    public @Nullable Run run() {
        return run;
    }

    public void raise() {
        if (raised == null) {
            raised = run == null ? CurrentRun.uncancellable() : run.uncancellable();
        }
    }

    public void lower() {
        if (raised != null) {
            raised.close();
            raised = null;
        }
    }
}
