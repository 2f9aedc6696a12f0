package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Focuses on any number of {@code A}s in an {@code S}. Every other optic is a traversal too.
 *
 * <p>No optic changes its source. Where nothing is in focus, or {@code modify} gives back the same instances, the result
 * is the source itself. Otherwise only the path to the focus is copied; a copied list or map is unmodifiable.
 */
public sealed interface Traversal<S extends @Nullable Object, A extends @Nullable Object>
        permits Affine, BasicTraversal, Composed {

    /** {@code modify} must apply the function that it is given to each focus once, in a fixed order, and do nothing else. */
    static <S extends @Nullable Object, A extends @Nullable Object> Traversal<S, A> of(
            String name, BiFunction<? super S, UnaryOperator<A>, ? extends S> modify) {
        return new BasicTraversal<S, A>(requireNonNull(name, "name"), requireNonNull(modify, "modify"));
    }

    /** Each element of a list. */
    static <A extends @Nullable Object> Traversal<List<A>, A> each() {
        return Traversal.<List<A>, A>of("[*]", Copies::withEach);
    }

    /** Each value of a map. */
    static <K extends @Nullable Object, V extends @Nullable Object> Traversal<Map<K, V>, V> values() {
        return Traversal.<Map<K, V>, V>of("[*]", Copies::withValues);
    }

    /** The path, such as {@code Model.entries[2].flag}. It is put together on each call. */
    String name();

    S modify(S source, Function<? super A, ? extends A> f);

    /** Replaces each focus. It never adds one. */
    default S set(S source, A value) {
        return modify(source, ignored -> value);
    }

    /** Each focus, in order. */
    default List<A> getAll(S source) {
        List<A> found = new ArrayList<>();
        S unused = modify(source, focus -> {
            found.add(focus);
            return focus;
        });
        return Collections.unmodifiableList(found);
    }

    /** Stops at the first failure. What a constructor on the path throws is a failure too. */
    default Result<S> modifyResult(S source, CheckedFunction<? super A, ? extends Result<? extends A>> f) {
        return Result.<List<A>>attempt(() -> getAll(source))
                .<List<A>>flatMap(foci -> Result.<A, A>traverse(foci, f))
                .<S>map(values -> setAll(source, values));
    }

    /** Collects the violations of every focus, in order. Their paths stay as {@code f} gave them. */
    default Validation<S> modifyValidation(S source, Function<? super A, ? extends Validation<? extends A>> f) {
        return Validation.<A, A>traverse(getAll(source), f).<S>map(values -> setAll(source, values));
    }

    /** On each run, runs the effect of each focus in order, and stops at the first failure. */
    default <C> Effect<C, S> modifyEffect(
            S source, CheckedFunction<? super A, ? extends Effect<? super C, ? extends A>> f) {
        requireNonNull(f, "f");
        return Effect.<C, List<A>>defer(() -> Effect.<C, A, A>traverse(getAll(source), f))
                .<C, S>map(values -> setAll(source, values));
    }

    /** {@link #set} as an edit, to combine with others or to apply later. */
    default UnaryOperator<S> setting(A value) {
        return source -> set(source, value);
    }

    /** {@link #modify} as an edit, to combine with others or to apply later. */
    default UnaryOperator<S> modifying(Function<? super A, ? extends A> f) {
        requireNonNull(f, "f");
        return source -> modify(source, f);
    }

    default <B extends @Nullable Object> Traversal<S, B> andThen(Traversal<A, B> next) {
        return new ComposedTraversal<S, A, B>(this, requireNonNull(next, "next"));
    }

    private S setAll(S source, List<A> values) {
        Iterator<A> next = values.iterator();
        return modify(source, ignored -> next.next());
    }
}
