package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link Traversal} that changes the type: turning each {@code A} into a {@code B} turns the {@code S} into a {@code T}. */
public sealed class PolyTraversal<S, T, A extends @Nullable Object, B extends @Nullable Object> permits PolyLens {

    private final Supplier<String> name;
    private final BiFunction<S, Function<? super A, ? extends B>, T> modifier;

    PolyTraversal(Supplier<String> name, BiFunction<S, Function<? super A, ? extends B>, T> modifier) {
        this.name = name;
        this.modifier = modifier;
    }

    /** {@code modify} must apply the function that it is given to each focus once, in a fixed order. */
    public static <S, T, A extends @Nullable Object, B extends @Nullable Object> PolyTraversal<S, T, A, B> of(
            String name, BiFunction<S, Function<? super A, ? extends B>, T> modify) {
        requireNonNull(name, "name");
        return new PolyTraversal<S, T, A, B>(() -> name, requireNonNull(modify, "modify"));
    }

    /** Each value of a map. The new map is unmodifiable, and keeps the order. */
    public static <K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
            PolyTraversal<Map<K, A>, Map<K, B>, A, B> values() {
        return new PolyTraversal<Map<K, A>, Map<K, B>, A, B>(() -> "[*]", (map, f) -> {
            Map<K, B> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, f.apply(value)));
            return Collections.unmodifiableMap(copy);
        });
    }

    /** Each element of a list. The new list is unmodifiable. */
    public static <A extends @Nullable Object, B extends @Nullable Object>
            PolyTraversal<List<A>, List<B>, A, B> each() {
        return new PolyTraversal<List<A>, List<B>, A, B>(
                () -> "[*]", (list, f) -> list.stream().<B>map(f).toList());
    }

    public final String name() {
        return name.get();
    }

    public final T modify(S source, Function<? super A, ? extends B> f) {
        return modifier.apply(source, f);
    }

    public final T set(S source, B value) {
        return modify(source, ignored -> value);
    }

    public final <D extends @Nullable Object, E extends @Nullable Object> PolyTraversal<S, T, D, E> andThen(
            PolyTraversal<A, B, D, E> next) {
        requireNonNull(next, "next");
        return new PolyTraversal<S, T, D, E>(
                () -> Names.join(name(), next.name()), (source, f) -> modify(source, part -> next.modify(part, f)));
    }

    @Override
    public final String toString() {
        return name();
    }
}
