package dev.fpspring.data;

import dev.fpspring.Internal;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** The types that a recovery names. */
@Internal
public final class ExceptionTypes {

    private ExceptionTypes() {}

    public static Predicate<Throwable> anyOf(Collection<? extends Class<? extends Exception>> types) {
        List<Class<? extends Exception>> copy = List.copyOf(types);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException("A recovery needs at least one type of exception");
        }
        return error -> copy.stream().anyMatch(type -> type.isInstance(error));
    }
}
