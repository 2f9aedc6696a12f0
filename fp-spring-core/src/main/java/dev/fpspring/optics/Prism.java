package dev.fpspring.optics;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Focuses on one case of {@code S}, and can build an {@code S} from it. A case that holds null is a miss. For text, see
 * {@link TextPrisms}.
 */
public sealed interface Prism<S extends @Nullable Object, A extends @Nullable Object> extends Affine<S, A>
        permits Iso, BasicPrism, ComposedPrism {

    static <S extends @Nullable Object, A> Prism<S, A> of(
            String name, Function<? super S, Optional<A>> getOptional, Function<? super A, ? extends S> reverseGet) {
        return new BasicPrism<S, A>(
                requireNonNull(name, "name"),
                requireNonNull(getOptional, "getOptional"),
                requireNonNull(reverseGet, "reverseGet"));
    }

    static <S, A extends S> Prism<S, A> instanceOf(Class<A> type) {
        return Prism.<S, A>of(
                "[" + type.getSimpleName() + "]",
                source -> type.isInstance(source) ? Optional.of(type.cast(source)) : Optional.empty(),
                value -> value);
    }

    /** The source, unless it is null. */
    static <A> Prism<@Nullable A, A> nonNull() {
        return Prism.<@Nullable A, A>of("[present]", source -> Optional.ofNullable(source), value -> value);
    }

    /** The value in an {@code Optional}. */
    static <A> Prism<Optional<A>, A> present() {
        return Prism.<Optional<A>, A>of("[present]", source -> source, Optional::of);
    }

    static <A> Prism<Result<A>, A> success() {
        return Prism.<Result<A>, A>of("Result[Success]", Result::toOptional, Result::success);
    }

    static <A extends @Nullable Object> Prism<Result<A>, Exception> failure() {
        return Prism.<Result<A>, Exception>of(
                "Result[Failure]",
                source -> source instanceof Result.Failure<A> failure ? Optional.of(failure.error()) : Optional.empty(),
                Result::failure);
    }

    static <L, R extends @Nullable Object> Prism<Either<L, R>, L> left() {
        return Prism.<Either<L, R>, L>of(
                "Either[Left]",
                source -> source instanceof Either.Left<L, R> left ? Optional.of(left.value()) : Optional.empty(),
                Either::left);
    }

    static <L, R> Prism<Either<L, R>, R> right() {
        return Prism.<Either<L, R>, R>of("Either[Right]", Either::toOptional, Either::right);
    }

    S reverseGet(A value);

    default <B extends @Nullable Object> Prism<S, B> andThen(Prism<A, B> next) {
        return new ComposedPrism<S, A, B>(this, requireNonNull(next, "next"));
    }
}
