package dev.fpspring.data;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two values, either of which may be null. {@link #map} works on the second. */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) implements Serializable {

    public static <A extends @Nullable Object, B extends @Nullable Object> Pair<A, B> of(A first, B second) {
        return new Pair<>(first, second);
    }

    public <R extends @Nullable Object> Pair<A, R> map(Function<? super B, ? extends R> f) {
        return new Pair<A, R>(first, f.apply(second));
    }

    public <R extends @Nullable Object> Pair<R, B> mapFirst(Function<? super A, ? extends R> f) {
        return new Pair<R, B>(f.apply(first), second);
    }

    public Pair<B, A> swap() {
        return new Pair<>(second, first);
    }

    public <R extends @Nullable Object> R fold(BiFunction<? super A, ? super B, ? extends R> f) {
        return f.apply(first, second);
    }
}
