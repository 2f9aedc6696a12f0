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
        return new Mapped<C, List<@Nullable Object>, R>(
                Zipped.<C>all(concurrency, List.of(Missing.given(first), Missing.given(second))),
                all -> combine.apply(Unchecked.<A>cast(all.get(0)), Unchecked.<B>cast(all.get(1))),
                Place.noted(combine));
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
        return new Mapped<C, List<@Nullable Object>, R>(
                Zipped.<C>all(concurrency, List.of(Missing.given(first), Missing.given(second), Missing.given(third))),
                all -> combine.apply(
                        Unchecked.<A>cast(all.get(0)), Unchecked.<B>cast(all.get(1)), Unchecked.<D>cast(all.get(2))),
                Place.noted(combine));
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
        return new Mapped<C, List<@Nullable Object>, R>(
                Zipped.<C>all(
                        concurrency,
                        List.of(
                                Missing.given(first),
                                Missing.given(second),
                                Missing.given(third),
                                Missing.given(fourth))),
                all -> combine.apply(
                        Unchecked.<A>cast(all.get(0)),
                        Unchecked.<B>cast(all.get(1)),
                        Unchecked.<D>cast(all.get(2)),
                        Unchecked.<E>cast(all.get(3))),
                Place.noted(combine));
    }

    private static <C> Effect<C, List<@Nullable Object>> all(int concurrency, List<Effect<?, ?>> effects) {
        return new Traversed<C, Effect<?, ?>, @Nullable Object>(effects, concurrency, effect -> effect);
    }
}
