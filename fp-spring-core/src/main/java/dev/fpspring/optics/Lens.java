package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Pair;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Focuses on the one {@code A} that every {@code S} has. To change its type, use a {@link PolyLens}. */
public sealed interface Lens<S extends @Nullable Object, A extends @Nullable Object> extends Affine<S, A>
        permits Iso, BasicLens, ComposedLens {

    /** Name it {@code Owner.member}. After another optic, the owner is left out. */
    static <S extends @Nullable Object, A extends @Nullable Object> Lens<S, A> of(
            String name, Function<? super S, ? extends A> get, BiFunction<? super S, ? super A, ? extends S> set) {
        requireNonNull(name, "name");
        return new BasicLens<S, A>(() -> name, requireNonNull(get, "get"), requireNonNull(set, "set"));
    }

    /** The entry of {@code key}: setting a value adds or replaces it, and setting empty removes it. Null counts as absent. */
    static <K, V> Lens<Map<K, V>, Optional<V>> at(K key) {
        requireNonNull(key, "key");
        return new BasicLens<Map<K, V>, Optional<V>>(
                () -> "[" + key + "]",
                map -> Optional.ofNullable(map.get(key)),
                (map, value) ->
                        value.isPresent() ? Copies.withEntry(map, key, value.get()) : Copies.withoutEntry(map, key));
    }

    static <A extends @Nullable Object, B extends @Nullable Object> Lens<Pair<A, B>, A> first() {
        return Lens.<Pair<A, B>, A>of("Pair.first", Pair::first, (pair, first) -> new Pair<A, B>(first, pair.second()));
    }

    static <A extends @Nullable Object, B extends @Nullable Object> Lens<Pair<A, B>, B> second() {
        return Lens.<Pair<A, B>, B>of(
                "Pair.second", Pair::second, (pair, second) -> new Pair<A, B>(pair.first(), second));
    }

    A get(S source);

    @Override
    S set(S source, A value);

    @Override
    default S modify(S source, Function<? super A, ? extends A> f) {
        A old = get(source);
        A value = f.apply(old);
        return value == old ? source : set(source, value);
    }

    @Override
    default Optional<A> getOptional(S source) {
        return Optional.ofNullable(get(source));
    }

    default <B extends @Nullable Object> Lens<S, B> andThen(Lens<A, B> next) {
        return ComposedLens.<S, B>of(this, requireNonNull(next, "next"));
    }
}
