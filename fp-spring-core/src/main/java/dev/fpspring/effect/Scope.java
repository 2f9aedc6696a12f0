package dev.fpspring.effect;

import dev.fpspring.observation.Operation;
import dev.fpspring.observation.Telemetry;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a region of a run inherits and can derive. Immutable, so branches share it.
 *
 * @param operation the innermost {@code logEntryExit}
 * @param forkableTransaction the transaction that {@code allowForking} was given leave in
 */
record Scope(
        Environment environment,
        Telemetry telemetry,
        @Nullable Binding values,
        @Nullable Operation operation,
        @Nullable Object forkableTransaction) {

    static final Scope DEFAULT = root(Environment.DEFAULT, Telemetry.logsOnly());

    static Scope root(Environment environment, Telemetry telemetry) {
        return new Scope(environment, telemetry, null, null, null);
    }

    Scope withTelemetry(Telemetry telemetry) {
        return new Scope(environment, telemetry, values, operation, forkableTransaction);
    }

    <T> Scope withValue(RunKey<T> key, T value) {
        return new Scope(environment, telemetry, new Binding(key, value, values), operation, forkableTransaction);
    }

    Scope withOperation(Operation operation) {
        return new Scope(environment, telemetry, values, operation, forkableTransaction);
    }

    Scope allowingForks() {
        return new Scope(
                environment,
                telemetry,
                values,
                operation,
                environment.transactions().currentTransaction());
    }

    /** Whether work on another thread would leave this thread's transaction. */
    boolean isConfined() {
        Object transaction = environment.transactions().currentTransaction();
        return transaction != null && !transaction.equals(forkableTransaction);
    }

    <T> Optional<T> value(RunKey<T> key) {
        for (Binding binding = values; binding != null; binding = binding.outer) {
            if (binding.key == key) {
                return Optional.of(Unchecked.<T>cast(binding.value));
            }
        }
        return Optional.empty();
    }

    record Binding(RunKey<?> key, Object value, @Nullable Binding outer) {}
}
