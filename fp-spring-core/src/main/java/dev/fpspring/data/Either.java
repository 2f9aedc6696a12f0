package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One of two values. Operators work on the right one, and treat the left one as the failure. Unlike {@link Result}, it
 * captures nothing that a lambda throws.
 */
public sealed interface Either<L, R extends @Nullable Object> {

    /** The failure, never null. */
    record Left<L, R extends @Nullable Object>(L value) implements Either<L, R>, WrapperCase {
        public Left {
            requireNonNull(value, "value");
        }
    }

    /** The success, which may be null. */
    record Right<L, R extends @Nullable Object>(R value) implements Either<L, R>, WrapperCase {}

    static <L, R extends @Nullable Object> Either<L, R> left(L value) {
        return new Left<>(value);
    }

    static <L, R extends @Nullable Object> Either<L, R> right(R value) {
        return new Right<>(value);
    }

    static <L, R> Either<L, R> fromOptional(Optional<? extends R> optional, Supplier<? extends L> ifEmpty) {
        return optional.isPresent() ? right(optional.get()) : left(ifEmpty.get());
    }

    /** Combines two right values, or gives the first left one. */
    static <L, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Either<L, R> zip(
            Either<? extends L, ? extends A> first,
            Either<? extends L, ? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combine) {
        return Either.<L, A>widened(first).flatMap(a -> second.map(b -> combine.apply(a, b)));
    }

    /** Applies {@code f} to the items in order, and stops at the first left value. */
    static <L, A extends @Nullable Object, B extends @Nullable Object> Either<L, List<B>> traverse(
            Iterable<? extends A> items, Function<? super A, ? extends Either<? extends L, ? extends B>> f) {
        List<B> values = new ArrayList<>();
        for (A item : items) {
            Either<L, B> either = widened(f.apply(item));
            if (either instanceof Left<L, B> left) {
                return left(left.value());
            }
            values.add(((Right<L, B>) either).value());
        }
        return right(Collections.unmodifiableList(values));
    }

    /** All the right values, or the first left one. */
    static <L, A extends @Nullable Object> Either<L, List<A>> sequence(
            Iterable<? extends Either<? extends L, ? extends A>> eithers) {
        return Either.<L, Either<? extends L, ? extends A>, A>traverse(eithers, either -> either);
    }

    /** {@link #sequence} for a stream. The stream is still read to its end. */
    static <L, A extends @Nullable Object>
            Collector<Either<? extends L, ? extends A>, ?, Either<L, List<A>>> sequencing() {
        return Collectors.collectingAndThen(
                Collectors.<Either<? extends L, ? extends A>>toList(), Either::<L, A>sequence);
    }

    /** The left and the right values of a stream, each in order. */
    static <L, A extends @Nullable Object>
            Collector<Either<? extends L, ? extends A>, ?, Pair<List<L>, List<A>>> partitioning() {
        return Partition.<Either<? extends L, ? extends A>, L, A>collector(Partition::add);
    }

    default boolean isLeft() {
        return this instanceof Left<L, R>;
    }

    default boolean isRight() {
        return this instanceof Right<L, R>;
    }

    default <T extends @Nullable Object> T fold(
            Function<? super L, ? extends T> onLeft, Function<? super R, ? extends T> onRight) {
        return this instanceof Right<L, R> right
                ? onRight.apply(right.value())
                : onLeft.apply(((Left<L, R>) this).value());
    }

    default R getOrElse(R fallback) {
        return this instanceof Right<L, R> right ? right.value() : fallback;
    }

    /** Empty for a left value and for null. */
    default Optional<R> toOptional() {
        return this instanceof Right<L, R> right ? Optional.ofNullable(right.value()) : Optional.empty();
    }

    default Result<R> toResult(Function<? super L, ? extends Exception> toError) {
        return this.<Result<R>>fold(left -> Result.failure(toError.apply(left)), Result::success);
    }

    default <B extends @Nullable Object> Either<L, B> map(Function<? super R, ? extends B> f) {
        return flatMap(value -> Either.<L, B>right(f.apply(value)));
    }

    default <B extends @Nullable Object> Either<L, B> flatMap(
            Function<? super R, ? extends Either<? extends L, ? extends B>> f) {
        return this instanceof Right<L, R> right ? widened(f.apply(right.value())) : left(((Left<L, R>) this).value());
    }

    /** Keeps the value, unless {@code f} gives a left one. */
    default Either<L, R> tap(Function<? super R, ? extends Either<? extends L, ?>> f) {
        return flatMap(value -> f.apply(value).as(value));
    }

    /** Hands the right value to {@code consumer} and keeps it. */
    default Either<L, R> peek(Consumer<? super R> consumer) {
        if (this instanceof Right<L, R> right) {
            consumer.accept(right.value());
        }
        return this;
    }

    /** Replaces the right value and keeps a left one. */
    default <B extends @Nullable Object> Either<L, B> as(B value) {
        return map(ignored -> value);
    }

    /** Goes on with {@code next} and keeps a left value. */
    default <B extends @Nullable Object> Either<L, B> then(Either<? extends L, ? extends B> next) {
        return flatMap(ignored -> next);
    }

    default Either<L, R> filter(Predicate<? super R> predicate, Function<? super R, ? extends L> otherwise) {
        return flatMap(value -> predicate.test(value) ? this : Either.<L, R>left(otherwise.apply(value)));
    }

    /** Adds what {@code f} gives to the value, with {@code setter}. */
    default <B extends @Nullable Object, T extends @Nullable Object> Either<L, T> bind(
            Function<? super R, ? extends Either<? extends L, ? extends B>> f,
            BiFunction<? super R, ? super B, ? extends T> setter) {
        return flatMap(value -> f.apply(value).map(bound -> setter.apply(value, bound)));
    }

    /** Like {@link #bind}, for a plain function. */
    default <B extends @Nullable Object, T extends @Nullable Object> Either<L, T> let(
            Function<? super R, ? extends B> f, BiFunction<? super R, ? super B, ? extends T> setter) {
        return map(value -> setter.apply(value, f.apply(value)));
    }

    /** Changes the left value. */
    default <M> Either<M, R> mapFailure(Function<? super L, ? extends M> f) {
        return recoverWith(left -> Either.<M, R>left(f.apply(left)));
    }

    default Either<L, R> recover(Function<? super L, ? extends R> f) {
        return recoverWith(left -> Either.<L, R>right(f.apply(left)));
    }

    default <M> Either<M, R> recoverWith(Function<? super L, ? extends Either<? extends M, ? extends R>> f) {
        return this instanceof Left<L, R> left ? widened(f.apply(left.value())) : right(((Right<L, R>) this).value());
    }

    default Either<L, R> orElse(Either<? extends L, ? extends R> fallback) {
        return recoverWith(ignored -> fallback);
    }

    /** Applies an operator of your own, in the order of the chain. */
    default <T extends @Nullable Object> T pipe(Function<? super Either<L, R>, ? extends T> operator) {
        return operator.apply(this);
    }

    @SuppressWarnings("unchecked")
    private static <L, R extends @Nullable Object> Either<L, R> widened(Either<? extends L, ? extends R> either) {
        return (Either<L, R>) requireNonNull(either, "Expected an Either, not null");
    }
}
