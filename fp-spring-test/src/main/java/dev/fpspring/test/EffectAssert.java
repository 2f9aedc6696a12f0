package dev.fpspring.test;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.fpspring.effect.Effect;
import org.jspecify.annotations.Nullable;

/** Says how to run an effect. The assertions are those on its result. */
@CheckReturnValue
public final class EffectAssert<C, A extends @Nullable Object> {

    private final Effect<C, A> effect;
    private final @Nullable VirtualClock clock;

    EffectAssert(Effect<C, A> effect, @Nullable VirtualClock clock) {
        this.effect = effect;
        this.clock = clock;
    }

    /** Runs it in the virtual time of {@code clock}. */
    public EffectAssert<C, A> on(VirtualClock clock) {
        return new EffectAssert<>(effect, requireNonNull(clock, "clock"));
    }

    /** Sends what it logs to {@code logs}. */
    public EffectAssert<C, A> loggingTo(CapturedLogs logs) {
        return new EffectAssert<C, A>(effect.withLogger(logs.logger()), clock);
    }

    /** Runs it once, on this thread. An effect that needs nothing takes any context, such as {@code Unit.INSTANCE}. */
    public ResultAssert<A> whenRunWith(C context) {
        return new ResultAssert<A>(clock == null ? effect.run(context) : clock.<C, A>run(effect, context));
    }
}
