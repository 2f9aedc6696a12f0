package dev.fpspring.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that depends on a context {@code C}. It is a plain function: it captures no exception, and each operator
 * nests a call. For work that can fail or that recurses, use an effect.
 */
@FunctionalInterface
public interface Reader<C, A extends @Nullable Object> {

    A run(C context);

    /** Needs nothing. */
    static <C, A extends @Nullable Object> Reader<C, A> of(A value) {
        return context -> value;
    }

    /** The context itself. */
    static <C> Reader<C, C> ask() {
        return context -> context;
    }

    /** The context itself, where the compiler has no target type to take {@code C} from. */
    static <C, C2 extends C> Reader<C2, C> ask(Class<C> contextType) {
        return context -> context;
    }

    static <C, A extends @Nullable Object> Reader<C, A> asks(Function<? super C, ? extends A> f) {
        return f::apply;
    }

    /** For the start of a chain, where the compiler has no target type to take {@code C} from. */
    static <C, C2 extends C, A extends @Nullable Object> Reader<C2, A> asks(
            Class<C> contextType, Function<? super C, ? extends A> f) {
        return f::apply;
    }

    static <C, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Reader<C, R> zip(
            Reader<? super C, ? extends A> first,
            Reader<? super C, ? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combine) {
        return context -> combine.apply(first.run(context), second.run(context));
    }

    /** Applies {@code f} to the items in order. */
    static <C, A extends @Nullable Object, B extends @Nullable Object> Reader<C, List<B>> traverse(
            Iterable<? extends A> items, Function<? super A, ? extends Reader<? super C, ? extends B>> f) {
        return context -> {
            List<B> values = new ArrayList<>();
            for (A item : items) {
                values.add(f.apply(item).run(context));
            }
            return Collections.unmodifiableList(values);
        };
    }

    default <C2 extends C, B extends @Nullable Object> Reader<C2, B> map(Function<? super A, ? extends B> f) {
        return context -> f.apply(run(context));
    }

    default <C2 extends C, B extends @Nullable Object> Reader<C2, B> flatMap(
            Function<? super A, ? extends Reader<? super C2, ? extends B>> f) {
        return context -> f.apply(run(context)).run(context);
    }

    /** Adds what {@code f} gives to the value, with {@code setter}. */
    default <C2 extends C, B extends @Nullable Object, R extends @Nullable Object> Reader<C2, R> bind(
            Function<? super A, ? extends Reader<? super C2, ? extends B>> f,
            BiFunction<? super A, ? super B, ? extends R> setter) {
        return context -> {
            A value = run(context);
            return setter.apply(value, f.apply(value).run(context));
        };
    }

    /** Like {@link #bind}, for a plain function. */
    default <C2 extends C, B extends @Nullable Object, R extends @Nullable Object> Reader<C2, R> let(
            Function<? super A, ? extends B> f, BiFunction<? super A, ? super B, ? extends R> setter) {
        return map(value -> setter.apply(value, f.apply(value)));
    }

    /** Runs with the context that {@code f} derives from the outer one. */
    default <D> Reader<D, A> local(Function<? super D, ? extends C> f) {
        return context -> run(f.apply(context));
    }

    /** This reader, as one that needs more. */
    default <C2 extends C> Reader<C2, A> widen() {
        return this::run;
    }

    /** Applies an operator of your own, in the order of the chain. */
    default <R extends @Nullable Object> R pipe(Function<? super Reader<C, A>, ? extends R> operator) {
        return operator.apply(this);
    }
}
