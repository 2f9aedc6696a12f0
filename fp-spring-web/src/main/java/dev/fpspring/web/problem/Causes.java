package dev.fpspring.web.problem;

import dev.fpspring.Internal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An exception and its causes. */
@Internal
public final class Causes {

    /** Ends a chain that is a cycle. */
    private static final int MAX_DEPTH = 32;

    private Causes() {}

    public static Stream<Throwable> of(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause).limit(MAX_DEPTH);
    }

    static <T> Optional<T> first(Throwable error, Class<T> type) {
        return of(error).filter(type::isInstance).map(type::cast).findFirst();
    }
}
