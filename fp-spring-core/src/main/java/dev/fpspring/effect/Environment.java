package dev.fpspring.effect;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a runner gives to each of its runs. {@link EffectRunner.Builder} describes the parts. */
record Environment(
        Executor executor,
        EffectClock clock,
        UnaryOperator<Runnable> propagation,
        Supplier<? extends @Nullable Object> transaction) {

    static final Environment DEFAULT =
            new Environment(DefaultExecutor.INSTANCE, EffectClock.system(), UnaryOperator.identity(), () -> null);
}
