package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Lens} that changes the type: putting a {@code B} in place of the {@code A} turns the {@code S} into a {@code T}. */
public final class PolyLens<S, T, A extends @Nullable Object, B extends @Nullable Object>
        extends PolyTraversal<S, T, A, B> {

    private final Function<? super S, ? extends A> getter;

    private PolyLens(
            Supplier<String> name,
            Function<? super S, ? extends A> get,
            BiFunction<? super S, ? super B, ? extends T> set) {
        super(name, (source, f) -> set.apply(source, f.apply(get.apply(source))));
        this.getter = get;
    }

    public static <S, T, A extends @Nullable Object, B extends @Nullable Object> PolyLens<S, T, A, B> of(
            String name, Function<? super S, ? extends A> get, BiFunction<? super S, ? super B, ? extends T> set) {
        requireNonNull(name, "name");
        return new PolyLens<S, T, A, B>(() -> name, requireNonNull(get, "get"), requireNonNull(set, "set"));
    }

    public A get(S source) {
        return getter.apply(source);
    }

    public <D extends @Nullable Object, E extends @Nullable Object> PolyLens<S, T, D, E> andThen(
            PolyLens<A, B, D, E> next) {
        requireNonNull(next, "next");
        return new PolyLens<S, T, D, E>(
                () -> Names.join(name(), next.name()),
                source -> next.get(get(source)),
                (source, value) -> modify(source, part -> next.set(part, value)));
    }
}
