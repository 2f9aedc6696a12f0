package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two forms of the same information. It is both a lens and a prism. */
public sealed interface Iso<S extends @Nullable Object, A extends @Nullable Object> extends Lens<S, A>, Prism<S, A>
        permits BasicIso {

    static <S extends @Nullable Object, A extends @Nullable Object> Iso<S, A> of(
            String name, Function<? super S, ? extends A> get, Function<? super A, ? extends S> reverseGet) {
        requireNonNull(name, "name");
        return new BasicIso<S, A>(() -> name, requireNonNull(get, "get"), requireNonNull(reverseGet, "reverseGet"));
    }

    /**
     * Treats {@code zero}, such as 0, "" or false, as absent. It normalises: a present zero comes back as empty, and null
     * comes back as zero. The laws hold up to that.
     */
    static <A> Iso<A, Optional<A>> zeroAsEmpty(A zero) {
        requireNonNull(zero, "zero is null. To treat null as absent, use Iso.nullAsEmpty().");
        return Iso.<A, Optional<A>>of(
                "[optional]",
                source -> zero.equals(source) ? Optional.empty() : Optional.ofNullable(source),
                value -> value.orElse(zero));
    }

    /** Treats null as absent. */
    static <A> Iso<@Nullable A, Optional<A>> nullAsEmpty() {
        return Iso.<@Nullable A, Optional<A>>of(
                "[optional]", source -> Optional.ofNullable(source), value -> value.orElse(null));
    }

    @Override
    default S set(S source, A value) {
        return reverseGet(value);
    }

    /** The same, the other way round. */
    default Iso<A, S> reverse() {
        return new BasicIso<A, S>(() -> "reverse(" + name() + ")", this::reverseGet, this::get);
    }

    default <B extends @Nullable Object> Iso<S, B> andThen(Iso<A, B> next) {
        requireNonNull(next, "next");
        return new BasicIso<S, B>(
                () -> Names.join(name(), next.name()),
                source -> next.get(get(source)),
                value -> reverseGet(next.reverseGet(value)));
    }
}
