package dev.fpspring.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An immutable list of at least one element, none of them null.
 *
 * @param toList the elements; the constructor copies them, and refuses an empty list
 */
public record NonEmptyList<A>(List<A> toList) implements Iterable<A>, Serializable {

    public NonEmptyList {
        toList = List.copyOf(toList);
        if (toList.isEmpty()) {
            throw new IllegalArgumentException(
                    "A NonEmptyList needs an element. NonEmptyList.fromList takes a list that may be empty.");
        }
    }

    @SafeVarargs
    public static <A> NonEmptyList<A> of(A head, A... tail) {
        List<A> all = new ArrayList<>(tail.length + 1);
        all.add(head);
        for (A element : tail) {
            all.add(element);
        }
        return new NonEmptyList<>(all);
    }

    /** Empty if {@code list} is. */
    public static <A> Optional<NonEmptyList<A>> fromList(List<? extends A> list) {
        return list.isEmpty() ? Optional.empty() : Optional.of(new NonEmptyList<>(List.<A>copyOf(list)));
    }

    public A head() {
        return toList.get(0);
    }

    public List<A> tail() {
        return toList.subList(1, size());
    }

    public A last() {
        return toList.get(size() - 1);
    }

    public int size() {
        return toList.size();
    }

    public <B> NonEmptyList<B> map(Function<? super A, ? extends B> f) {
        return new NonEmptyList<>(stream().<B>map(f).toList());
    }

    public <B> NonEmptyList<B> flatMap(Function<? super A, ? extends NonEmptyList<? extends B>> f) {
        return new NonEmptyList<>(
                stream().<B>flatMap(element -> f.apply(element).stream()).toList());
    }

    public NonEmptyList<A> concat(NonEmptyList<? extends A> other) {
        return new NonEmptyList<>(Stream.<A>concat(stream(), other.stream()).toList());
    }

    /** Combines the elements from the left. */
    public A reduce(Semigroup<A> semigroup) {
        return tail().stream().reduce(head(), semigroup::combine);
    }

    public Stream<A> stream() {
        return toList.stream();
    }

    @Override
    public Iterator<A> iterator() {
        return toList.iterator();
    }
}
