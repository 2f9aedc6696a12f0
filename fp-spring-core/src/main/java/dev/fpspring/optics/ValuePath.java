package dev.fpspring.optics;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A path to a type that has no generated optics. Only generated code makes one. */
public sealed class ValuePath<S, A extends @Nullable Object, O extends Traversal<S, A>> extends OpticPath<S, A, O>
        permits ValuePath.OfList, ValuePath.OfMap, ValuePath.OfOptional {

    public ValuePath(O optic) {
        super(optic);
    }

    /** The ordinary optic, the same that {@code andThen} gives. */
    public final O optic() {
        return optic;
    }

    /** A path to a list. {@code P} is the path to one element, and {@code Q} to all. */
    public static final class OfList<S, E extends @Nullable Object, O extends Traversal<S, List<E>>, P, Q>
            extends ValuePath<S, List<E>, O> {

        private final BiFunction<O, Affine<List<E>, E>, P> toOne;
        private final BiFunction<O, Traversal<List<E>, E>, Q> toAll;

        public OfList(
                O optic, BiFunction<O, Affine<List<E>, E>, P> toOne, BiFunction<O, Traversal<List<E>, E>, Q> toAll) {
            super(optic);
            this.toOne = toOne;
            this.toAll = toAll;
        }

        /** {@link Affine#index}. */
        public P at(int index) {
            return toOne.apply(optic, Affine.<E>index(index));
        }

        /** {@link Affine#find}. */
        public P find(Predicate<? super E> predicate) {
            return toOne.apply(optic, Affine.<E>find(predicate));
        }

        /** {@link Traversal#each}. */
        public Q each() {
            return toAll.apply(optic, Traversal.<E>each());
        }
    }

    /** A path to a map. {@code P} is the path to one value, and {@code Q} to all. */
    public static final class OfMap<S, K, V, O extends Traversal<S, Map<K, V>>, P, Q>
            extends ValuePath<S, Map<K, V>, O> {

        private final BiFunction<O, Affine<Map<K, V>, V>, P> toOne;
        private final BiFunction<O, Traversal<Map<K, V>, V>, Q> toAll;

        public OfMap(
                O optic,
                BiFunction<O, Affine<Map<K, V>, V>, P> toOne,
                BiFunction<O, Traversal<Map<K, V>, V>, Q> toAll) {
            super(optic);
            this.toOne = toOne;
            this.toAll = toAll;
        }

        /** {@link Affine#key}: it adds no entry. */
        public P key(K key) {
            return toOne.apply(optic, Affine.<K, V>key(key));
        }

        /** {@link Traversal#values}. */
        public Q values() {
            return toAll.apply(optic, Traversal.<K, V>values());
        }
    }

    /** A path to an {@code Optional}, or to a value that may be null. */
    public static final class OfOptional<S, A extends @Nullable Object, O extends Traversal<S, A>, P>
            extends ValuePath<S, A, O> {

        private final Function<O, P> toValue;

        public OfOptional(O optic, Function<O, P> toValue) {
            super(optic);
            this.toValue = toValue;
        }

        /** The value, if there is one. */
        public P present() {
            return toValue.apply(optic);
        }
    }
}
