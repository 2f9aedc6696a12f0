package dev.fpspring.function;

/** An action that gives no value and may throw. */
@FunctionalInterface
public interface CheckedRunnable {

    void run() throws Exception;
}
