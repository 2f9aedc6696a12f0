package dev.fpspring.twins;

import java.util.concurrent.atomic.AtomicInteger;

/** The work behind every method, and the context of the lazy ones. It notes each time that it is done. */
public class Work {
    private final AtomicInteger runs = new AtomicInteger();
    private volatile Runnable sideEffect = () -> {};

    void onEachRun(Runnable sideEffect) {
        this.sideEffect = sideEffect;
    }

    Scenario begin(String scenario) {
        runs.incrementAndGet();
        sideEffect.run();
        return Scenario.valueOf(scenario);
    }

    int takeRuns() {
        return runs.getAndSet(0);
    }
}
