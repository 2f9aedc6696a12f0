package dev.fpspring.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A {@link Semigroup} with a value that changes nothing it is combined with. */
public interface Monoid<A> extends Semigroup<A> {

    A empty();

    /** Combines the values in order; {@link #empty()} if there are none. */
    default A combineAll(Iterable<? extends A> values) {
        // Neighbours are joined pairwise, so lists are not copied once for each value, and functions nest shallowly.
        List<A> level = new ArrayList<>();
        values.forEach(level::add);
        while (level.size() > 1) {
            List<A> next = new ArrayList<>();
            for (int i = 0; i < level.size(); i += 2) {
                next.add(i + 1 < level.size() ? combine(level.get(i), level.get(i + 1)) : level.get(i));
            }
            level = next;
        }
        return level.isEmpty() ? empty() : level.get(0);
    }

    static <A> Monoid<A> of(A empty, Semigroup<A> semigroup) {
        return new Monoid<>() {
            @Override
            public A empty() {
                return empty;
            }

            @Override
            public A combine(A first, A second) {
                return semigroup.combine(first, second);
            }
        };
    }

    /** Throws an {@code ArithmeticException} on overflow. */
    static Monoid<Integer> intSum() {
        return of(0, Math::addExact);
    }

    /** Throws an {@code ArithmeticException} on overflow. */
    static Monoid<Integer> intProduct() {
        return of(1, Math::multiplyExact);
    }

    /** Throws an {@code ArithmeticException} on overflow. */
    static Monoid<Long> longSum() {
        return Monoid.<Long>of(0L, Math::addExact);
    }

    static Monoid<BigDecimal> decimalSum() {
        return of(BigDecimal.ZERO, BigDecimal::add);
    }

    static Monoid<Boolean> all() {
        return of(true, Boolean::logicalAnd);
    }

    static Monoid<Boolean> any() {
        return of(false, Boolean::logicalOr);
    }

    static Monoid<String> string() {
        return of("", String::concat);
    }

    static <A> Monoid<List<A>> list() {
        return of(
                List.of(),
                (first, second) ->
                        Stream.concat(first.stream(), second.stream()).toList());
    }

    /** The union, in the order of first appearance. */
    static <A> Monoid<Set<A>> set() {
        return of(Set.of(), (first, second) -> {
            Set<A> union = new LinkedHashSet<>(first);
            union.addAll(second);
            return Collections.unmodifiableSet(union);
        });
    }

    /** The union. Two values of one key are combined with {@code values}. */
    static <K, V> Monoid<Map<K, V>> map(Semigroup<V> values) {
        return of(Map.of(), (first, second) -> {
            Map<K, V> union = new LinkedHashMap<>(first);
            second.forEach((key, value) -> union.merge(key, value, values::combine));
            return Collections.unmodifiableMap(union);
        });
    }

    /**
     * Alternatives: it combines two successes, and otherwise keeps the one there is, or the first failure. As in {@link
     * Result#orElse}, an interrupt is never dropped. With nothing to combine, it is a {@code NoSuchElementException}.
     */
    static <A> Monoid<Result<A>> result(Semigroup<A> values) {
        return new Alternatives<>(values);
    }

    /** Alternatives: it combines two present values, and otherwise keeps the one there is. */
    static <A> Monoid<Optional<A>> optional(Semigroup<A> values) {
        return of(
                Optional.empty(),
                (first, second) -> Optionals.zip(first, second, values::combine)
                        .or(() -> first)
                        .or(() -> second));
    }

    /** Edits of a value, applied from left to right. */
    static <A> Monoid<UnaryOperator<A>> endomorphism() {
        return of(UnaryOperator.identity(), (first, second) -> value -> second.apply(first.apply(value)));
    }
}
