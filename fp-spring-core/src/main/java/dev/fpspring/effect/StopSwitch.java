package dev.fpspring.effect;

import dev.fpspring.Internal;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Cancels work on whichever thread it runs, also on one that has no {@link RunHandle}. */
@Internal
public final class StopSwitch {
    private final Set<Region> regions = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String reason;

    public StopSwitch() {}

    public <C, A extends @Nullable Object> Effect<C, A> watch(Effect<C, A> body) {
        return Step.of(fiber -> {
            Region region = fiber.regions().enter(fiber.regions().deadline());
            regions.add(region);
            cancelIfStopped(region);
            return fiber.jump(new Frame<C, A>(body) {
                @Override
                @Nullable
                Object resume(@Nullable Object outcome, Fiber resumed) {
                    region.exit();
                    regions.remove(region);
                    return outcome;
                }
            });
        });
    }

    /** Cancels the work of this moment, and all that comes later. */
    public void stop(String reason) {
        this.reason = reason;
        regions.forEach(this::cancelIfStopped);
    }

    private void cancelIfStopped(Region region) {
        String why = reason;
        if (why != null) {
            region.cancel(new EffectCancelledException(why, null));
        }
    }
}
