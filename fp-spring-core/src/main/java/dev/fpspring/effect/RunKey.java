package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

/** Names a typed value that a region of a run carries, such as a tenant. Two keys are equal only if they are the same. */
@SuppressWarnings("UnusedTypeParameter") // It types the value for scoped and Run.value.
public final class RunKey<T> {

    private final String name;

    private RunKey(String name) {
        this.name = requireNonNull(name, "name");
    }

    public static <T> RunKey<T> of(String name) {
        return new RunKey<>(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
