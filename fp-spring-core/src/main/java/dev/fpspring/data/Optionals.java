package dev.fpspring.data;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The operators that {@link Optional} lacks. Each other type converts with {@code fromOptional} and {@code toOptional}. */
public final class Optionals {

    private Optionals() {}

    /** Empty unless both are present. */
    public static <A, B, R> Optional<R> zip(
            Optional<? extends A> first,
            Optional<? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combine) {
        return first.flatMap(a -> second.map(b -> combine.apply(a, b)));
    }

    /** Applies {@code f} to the items in order, and stops at the first empty one. */
    public static <A extends @Nullable Object, B> Optional<List<B>> traverse(
            Iterable<? extends A> items, Function<? super A, ? extends Optional<? extends B>> f) {
        return Either.<Unit, A, B>traverse(
                        items, item -> Either.<Unit, B>fromOptional(f.apply(item), () -> Unit.INSTANCE))
                .toOptional();
    }

    /** Empty unless all are present. */
    public static <A> Optional<List<A>> sequence(Iterable<? extends Optional<? extends A>> optionals) {
        return Optionals.<Optional<? extends A>, A>traverse(optionals, optional -> optional);
    }
}
