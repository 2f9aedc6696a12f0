package dev.fpspring.effect;

import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedQuadFunction;
import dev.fpspring.function.CheckedTriFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Effect#zip} and {@link Effect#zipPar}: a traversal of the effects themselves. */
final class Zipped {

    private Zipped() {}

    static <C, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Effect<C, R> of(
            int concurrency,
            Effect<?, ?> first,
            Effect<?, ?> second,
            CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        return Zipped.<C>all(concurrency, List.of(first, second))
                .map(all -> combine.apply(Unchecked.<A>cast(all.get(0)), Unchecked.<B>cast(all.get(1))));
    }

    static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> of(
                    int concurrency,
                    Effect<?, ?> first,
                    Effect<?, ?> second,
                    Effect<?, ?> third,
                    CheckedTriFunction<? super A, ? super B, ? super D, ? extends R> combine) {
        return Zipped.<C>all(concurrency, List.of(first, second, third))
                .map(all -> combine.apply(
                        Unchecked.<A>cast(all.get(0)), Unchecked.<B>cast(all.get(1)), Unchecked.<D>cast(all.get(2))));
    }

    static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> of(
                    int concurrency,
                    Effect<?, ?> first,
                    Effect<?, ?> second,
                    Effect<?, ?> third,
                    Effect<?, ?> fourth,
                    CheckedQuadFunction<? super A, ? super B, ? super D, ? super E, ? extends R> combine) {
        return Zipped.<C>all(concurrency, List.of(first, second, third, fourth))
                .map(all -> combine.apply(
                        Unchecked.<A>cast(all.get(0)),
                        Unchecked.<B>cast(all.get(1)),
                        Unchecked.<D>cast(all.get(2)),
                        Unchecked.<E>cast(all.get(3))));
    }

    private static <C> Effect<C, List<@Nullable Object>> all(int concurrency, List<Effect<?, ?>> effects) {
        return new Traversed<C, Effect<?, ?>, @Nullable Object>(effects, concurrency, effect -> effect);
    }
}
