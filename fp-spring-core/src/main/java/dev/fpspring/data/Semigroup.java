package dev.fpspring.data;

import java.util.Comparator;

/** An associative way to combine two values. */
@FunctionalInterface
public interface Semigroup<A> {

    A combine(A first, A second);

    static <A> Semigroup<A> first() {
        return (first, second) -> first;
    }

    static <A> Semigroup<A> last() {
        return (first, second) -> second;
    }

    /** The smaller one; of two equal ones, the first. */
    static <A> Semigroup<A> min(Comparator<? super A> order) {
        return (first, second) -> order.compare(first, second) <= 0 ? first : second;
    }

    /** The larger one; of two equal ones, the first. */
    static <A> Semigroup<A> max(Comparator<? super A> order) {
        return (first, second) -> order.compare(first, second) >= 0 ? first : second;
    }
}
