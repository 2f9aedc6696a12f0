package dev.fpspring.effect;

import dev.fpspring.observation.Operation;
import dev.fpspring.observation.Telemetry;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a region of a run inherits and can derive. Immutable, so branches share it.
 *
 * @param operation the innermost {@code logEntryExit}
 * @param leave from the innermost {@code allowForking}
 */
record Scope(
        Environment environment,
        Telemetry telemetry,
        @Nullable Binding values,
        @Nullable Operation operation,
        @Nullable Leave leave) {

    static final Scope DEFAULT = root(Environment.DEFAULT, Telemetry.logsOnly());

    static Scope root(Environment environment, Telemetry telemetry) {
        return new Scope(environment, telemetry, null, null, null);
    }

    Scope withTelemetry(Telemetry telemetry) {
        return new Scope(environment, telemetry, values, operation, leave);
    }

    <T> Scope withValue(RunKey<T> key, T value) {
        return new Scope(environment, telemetry, new Binding(key, value, values), operation, leave);
    }

    Scope withOperation(Operation operation) {
        return new Scope(environment, telemetry, values, operation, leave);
    }

    Scope allowingForks() {
        return new Scope(
                environment,
                telemetry,
                values,
                operation,
                new Leave(environment.transactions().currentTransaction()));
    }

    /** What work on another thread would leave behind, or null. */
    @Nullable
    Confinement confinement() {
        Object transaction = environment.transactions().currentTransaction();
        if (transaction != null) {
            return leave != null && transaction.equals(leave.transaction) ? null : Confinement.TRANSACTION;
        }
        return leave == null && environment.transactions().hasResources() ? Confinement.RESOURCE : null;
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

    /** Leave to fork. It holds for any resource, but only for the transaction that it was given in. */
    record Leave(@Nullable Object transaction) {}
}
