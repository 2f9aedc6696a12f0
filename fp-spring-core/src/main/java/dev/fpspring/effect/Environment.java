package dev.fpspring.effect;

import java.util.ServiceLoader;
import java.util.function.UnaryOperator;

/** What a runner gives to each of its runs. {@link EffectRunner.Builder} describes the parts. */
record Environment(
        Workers workers,
        EffectClock clock,
        UnaryOperator<Runnable> propagation,
        UnaryOperator<Runnable> detachment,
        TransactionDetector transactions,
        boolean showsPlaces) {

    static final Environment DEFAULT = new Environment(
            Workers.DEFAULT,
            EffectClock.system(),
            UnaryOperator.identity(),
            UnaryOperator.identity(),
            ServiceLoader.load(TransactionDetector.class, TransactionDetector.class.getClassLoader())
                    .findFirst()
                    .orElse(() -> null),
            Place.ENABLED);
}
