package dev.fpspring.effect;

import java.util.ServiceLoader;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;

/** What a runner gives to each of its runs. {@link EffectRunner.Builder} describes the parts. */
record Environment(
        Executor executor, EffectClock clock, UnaryOperator<Runnable> propagation, TransactionDetector transactions) {

    static final Environment DEFAULT = new Environment(
            DefaultExecutor.INSTANCE,
            EffectClock.system(),
            UnaryOperator.identity(),
            ServiceLoader.load(TransactionDetector.class, TransactionDetector.class.getClassLoader())
                    .findFirst()
                    .orElse(() -> null));
}
