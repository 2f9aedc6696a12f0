package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Focuses on at most one {@code A} in an {@code S}. On a miss, {@code set} and {@code modify} return the source. */
public sealed interface Affine<S extends @Nullable Object, A extends @Nullable Object> extends Traversal<S, A>
        permits Lens, Prism, BasicAffine, ComposedAffine, ListElement {

    /** {@code set} is called only where {@code getOptional} finds a value. */
    static <S extends @Nullable Object, A> Affine<S, A> of(
            String name,
            Function<? super S, Optional<A>> getOptional,
            BiFunction<? super S, ? super A, ? extends S> set) {
        requireNonNull(name, "name");
        return new BasicAffine<S, A>(
                () -> name, requireNonNull(getOptional, "getOptional"), requireNonNull(set, "set"));
    }

    /** The element at {@code index}. An index out of range, a negative one too, is a miss. */
    static <A extends @Nullable Object> Affine<List<A>, A> index(int index) {
        return new ListElement<A>(() -> "[" + index + "]", list -> index < list.size() ? index : -1);
    }

    /** The first element that matches. The laws hold only for new values that match too. */
    static <A extends @Nullable Object> Affine<List<A>, A> find(Predicate<? super A> predicate) {
        requireNonNull(predicate, "predicate");
        return new ListElement<A>(() -> "[find]", list -> {
            int index = 0;
            for (A element : list) {
                if (predicate.test(element)) {
                    return index;
                }
                index++;
            }
            return -1;
        });
    }

    /** The source, if it matches; null never does. The laws hold only for new values that match too. */
    static <A> Affine<A, A> filtered(Predicate<? super A> predicate) {
        requireNonNull(predicate, "predicate");
        return Affine.<A, A>of(
                "[filtered]", source -> Optional.ofNullable(source).filter(predicate), (source, value) -> value);
    }

    /** The value of {@code key}, unless it is absent or null. To add or remove the entry, use {@link Lens#at}. */
    static <K, V> Affine<Map<K, V>, V> key(K key) {
        requireNonNull(key, "key");
        return new BasicAffine<Map<K, V>, V>(
                () -> "[" + key + "]",
                map -> Optional.ofNullable(map.get(key)),
                (map, value) -> Copies.withEntry(map, key, value));
    }

    /** Empty on a miss, and for a focus that is null. */
    default Optional<A> getOptional(S source) {
        List<A> found = getAll(source);
        return found.isEmpty() ? Optional.empty() : Optional.ofNullable(found.get(0));
    }

    default <B extends @Nullable Object> Affine<S, B> andThen(Affine<A, B> next) {
        return new ComposedAffine<S, A, B>(this, requireNonNull(next, "next"));
    }
}
