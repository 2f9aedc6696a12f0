package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A pure step from a state {@code S} to the next state and a value {@code A}. Any chain runs in constant stack. */
public final class State<S, A extends @Nullable Object> {

    /** Either a step, or a source with what follows it. */
    private final @Nullable State<S, ?> source;

    private final Function<@Nullable Object, ?> function;

    @SuppressWarnings("unchecked")
    private State(@Nullable State<S, ?> source, Function<?, ?> function) {
        this.source = source;
        this.function = (Function<@Nullable Object, ?>) requireNonNull(function, "function");
    }

    /** A step that gives the next state and a value. */
    public static <S, A extends @Nullable Object> State<S, A> step(Function<? super S, Pair<S, A>> transition) {
        return new State<>(null, transition);
    }

    /** Leaves the state as it is. */
    public static <S, A extends @Nullable Object> State<S, A> of(A value) {
        return step(state -> Pair.of(state, value));
    }

    public static <S> State<S, S> get() {
        return step(state -> Pair.of(state, state));
    }

    public static <S> State<S, Unit> set(S next) {
        return modify(ignored -> next);
    }

    public static <S> State<S, Unit> modify(UnaryOperator<S> f) {
        return step(state -> Pair.of(f.apply(state), Unit.INSTANCE));
    }

    public static <S, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            State<S, R> zip(
                    State<S, ? extends A> first,
                    State<S, ? extends B> second,
                    BiFunction<? super A, ? super B, ? extends R> combine) {
        return first.flatMap(a -> second.map(b -> combine.apply(a, b)));
    }

    /** Applies {@code f} to the items in order. */
    public static <S, A extends @Nullable Object, B extends @Nullable Object> State<S, List<B>> traverse(
            Iterable<? extends A> items, Function<? super A, ? extends State<S, ? extends B>> f) {
        return State.<S>get().flatMap(ignored -> collect(items.iterator(), f, new ArrayList<B>()));
    }

    private static <S, A extends @Nullable Object, B extends @Nullable Object> State<S, List<B>> collect(
            Iterator<? extends A> rest, Function<? super A, ? extends State<S, ? extends B>> f, List<B> values) {
        if (!rest.hasNext()) {
            return of(Collections.unmodifiableList(values));
        }
        return f.apply(rest.next()).flatMap(value -> {
            values.add(value);
            return collect(rest, f, values);
        });
    }

    public <B extends @Nullable Object> State<S, B> map(Function<? super A, ? extends B> f) {
        return flatMap(value -> State.<S, B>of(f.apply(value)));
    }

    public <B extends @Nullable Object> State<S, B> flatMap(Function<? super A, ? extends State<S, ? extends B>> f) {
        return new State<>(this, f);
    }

    /** Runs the step of {@code f} and keeps this one's value. */
    public State<S, A> tap(Function<? super A, ? extends State<S, ?>> f) {
        return flatMap(value -> f.apply(value).as(value));
    }

    public <B extends @Nullable Object> State<S, B> as(B value) {
        return map(ignored -> value);
    }

    public <B extends @Nullable Object> State<S, B> then(State<S, ? extends B> next) {
        return flatMap(ignored -> next);
    }

    /** Adds what {@code f} gives to the value, with {@code setter}. */
    public <B extends @Nullable Object, R extends @Nullable Object> State<S, R> bind(
            Function<? super A, ? extends State<S, ? extends B>> f,
            BiFunction<? super A, ? super B, ? extends R> setter) {
        return flatMap(value -> f.apply(value).map(bound -> setter.apply(value, bound)));
    }

    /** Like {@link #bind}, for a plain function. */
    public <B extends @Nullable Object, R extends @Nullable Object> State<S, R> let(
            Function<? super A, ? extends B> f, BiFunction<? super A, ? super B, ? extends R> setter) {
        return map(value -> setter.apply(value, f.apply(value)));
    }

    /** Applies an operator of your own, in the order of the chain. */
    public <R extends @Nullable Object> R pipe(Function<? super State<S, A>, ? extends R> operator) {
        return operator.apply(this);
    }

    /** The last state and the value. */
    @SuppressWarnings("unchecked")
    public Pair<S, A> run(S initial) {
        Deque<Function<@Nullable Object, ?>> pending = new ArrayDeque<>();
        State<S, ?> current = this;
        S state = initial;
        while (true) {
            while (current.source != null) {
                pending.push(current.function);
                current = current.source;
            }
            Pair<S, A> stepped =
                    (Pair<S, A>) requireNonNull(current.function.apply(state), "A step returned null, not a Pair");
            if (pending.isEmpty()) {
                return stepped;
            }
            state = stepped.first();
            current = (State<S, ?>)
                    requireNonNull(pending.pop().apply(stepped.second()), "The function returned null, not a State");
        }
    }
}
