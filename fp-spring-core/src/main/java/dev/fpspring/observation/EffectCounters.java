package dev.fpspring.observation;

/** Counts what is not timed. The starter's implementation writes to Micrometer. Names are already limited in number. */
public interface EffectCounters {

    /** One {@code tapSLog}. */
    void tap(String message, Outcome outcome);

    /** One retry inside the {@code logEntryExit} of this name, or {@code none} outside any. */
    void retry(String name);

    /** One {@code zipPar} or {@code traversePar} that stayed on its thread, for a {@code transaction} or another {@code resource}. */
    default void confined(String reason) {}

    /** One undo of a saga that failed inside the {@code logEntryExit} of this name, or {@code none} outside any. */
    default void undoFailed(String name) {}
}
