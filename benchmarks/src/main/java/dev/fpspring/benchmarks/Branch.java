package dev.fpspring.benchmarks;

import org.openjdk.jmh.infra.Blackhole;

/** What one branch of a parallel program does. */
public enum Branch {
    BLOCKS_10_MS,
    /** A fixed amount of work, since a branch that watched the clock would count the time that it waited for a core. */
    COMPUTES_1_MS;

    int run(int item) {
        if (this == COMPUTES_1_MS) {
            Blackhole.consumeCPU(500_000);
        } else {
            try {
                Thread.sleep(10);
            } catch (InterruptedException interrupt) {
                throw new IllegalStateException(interrupt);
            }
        }
        return item;
    }
}
