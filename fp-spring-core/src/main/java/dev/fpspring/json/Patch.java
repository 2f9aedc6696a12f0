package dev.fpspring.json;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A field of a partial update, which tells "leave it" from "clear it" and from "set it". */
public sealed interface Patch<A> {

    /** The field was not sent. */
    record Absent<A>() implements Patch<A>, Serializable {}

    /** The field was sent as null. */
    record Null<A>() implements Patch<A>, Serializable {}

    /** The field was sent with a value. */
    record Present<A>(A value) implements Patch<A>, Serializable {
        public Present {
            requireNonNull(value, "value");
        }
    }

    static <A> Patch<A> absent() {
        return new Absent<>();
    }

    static <A> Patch<A> ofNull() {
        return new Null<>();
    }

    static <A> Patch<A> of(A value) {
        return new Present<>(value);
    }

    /** What the field holds after the update: {@code current}, nothing, or the new value. */
    default Optional<A> applyTo(Optional<A> current) {
        return fold(() -> current, Optional::empty, Optional::of);
    }

    default <R extends @Nullable Object> R fold(
            Supplier<? extends R> onAbsent, Supplier<? extends R> onNull, Function<? super A, ? extends R> onPresent) {
        if (this instanceof Present<A> present) {
            return onPresent.apply(present.value());
        }
        return this instanceof Null<A> ? onNull.get() : onAbsent.get();
    }
}
