package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.function.CheckedQuadFunction;
import dev.fpspring.function.CheckedTriFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value, or everything that is wrong with it. {@code zip} and {@code traverse} collect violations in order;
 * {@code flatMap} needs the value, so it stops. It captures nothing that a lambda throws.
 */
public sealed interface Validation<A extends @Nullable Object> {

    /** Nothing is wrong. The value may be null. */
    record Valid<A extends @Nullable Object>(A value) implements Validation<A>, WrapperCase {}

    /** At least one thing is wrong. */
    record Invalid<A extends @Nullable Object>(NonEmptyList<Violation> errors) implements Validation<A>, WrapperCase {
        public Invalid {
            requireNonNull(errors, "errors");
        }
    }

    static <A extends @Nullable Object> Validation<A> valid(A value) {
        return new Valid<>(value);
    }

    static <A extends @Nullable Object> Validation<A> invalid(Violation violation) {
        return new Invalid<>(NonEmptyList.of(violation));
    }

    static <A extends @Nullable Object> Validation<A> invalid(NonEmptyList<Violation> violations) {
        return new Invalid<>(violations);
    }

    static <A> Validation<A> fromOptional(Optional<? extends A> optional, Supplier<Violation> ifEmpty) {
        return optional.isPresent() ? valid(optional.get()) : invalid(ifEmpty.get());
    }

    static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Validation<R> zip(
            Validation<? extends A> first,
            Validation<? extends B> second,
            BiFunction<? super A, ? super B, ? extends R> combine) {
        return sequence(List.of(first, second)).map(all -> combine.apply(first.getOrThrow(), second.getOrThrow()));
    }

    static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Validation<R> zip(
                    Validation<? extends A> first,
                    Validation<? extends B> second,
                    Validation<? extends D> third,
                    CheckedTriFunction<? super A, ? super B, ? super D, ? extends R> combine) {
        return sequence(List.of(first, second, third))
                .map(all -> Result.<R>attempt(
                                () -> combine.apply(first.getOrThrow(), second.getOrThrow(), third.getOrThrow()))
                        .getOrThrow());
    }

    static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Validation<R> zip(
                    Validation<? extends A> first,
                    Validation<? extends B> second,
                    Validation<? extends D> third,
                    Validation<? extends E> fourth,
                    CheckedQuadFunction<? super A, ? super B, ? super D, ? super E, ? extends R> combine) {
        return sequence(List.of(first, second, third, fourth))
                .map(all -> Result.<R>attempt(() -> combine.apply(
                                first.getOrThrow(), second.getOrThrow(), third.getOrThrow(), fourth.getOrThrow()))
                        .getOrThrow());
    }

    /** Applies {@code f} to every item. Paths stay as {@code f} gave them. */
    static <A extends @Nullable Object, B extends @Nullable Object> Validation<List<B>> traverse(
            Iterable<? extends A> items, Function<? super A, ? extends Validation<? extends B>> f) {
        List<B> values = new ArrayList<>();
        List<Violation> violations = new ArrayList<>();
        for (A item : items) {
            Validation<B> validation = widened(f.apply(item));
            if (validation instanceof Valid<B> valid) {
                values.add(valid.value());
            } else {
                violations.addAll(validation.violations());
            }
        }
        return violations.isEmpty()
                ? valid(Collections.unmodifiableList(values))
                : invalid(new NonEmptyList<>(violations));
    }

    /** All the values, or all the violations. */
    static <A extends @Nullable Object> Validation<List<A>> sequence(
            Iterable<? extends Validation<? extends A>> validations) {
        return Validation.<Validation<? extends A>, A>traverse(validations, validation -> validation);
    }

    /** {@link #sequence} for a stream. */
    static <A extends @Nullable Object> Collector<Validation<? extends A>, ?, Validation<List<A>>> sequencing() {
        return Collectors.collectingAndThen(Collectors.<Validation<? extends A>>toList(), Validation::<A>sequence);
    }

    /** The violations and the valid values of a stream, each in order. */
    static <A extends @Nullable Object>
            Collector<Validation<? extends A>, ?, Pair<List<Violation>, List<A>>> partitioning() {
        return Partition.<Validation<? extends A>, Violation, A>collector((parts, validation) -> {
            validation.violations().forEach(violation -> parts.add(Either.left(violation)));
            if (validation.isValid()) {
                parts.add(Either.<Violation, A>right(validation.getOrThrow()));
            }
        });
    }

    /**
     * Any number of fields. {@code definition} declares them, and returns the function that makes the value, which is
     * called only if all are valid. Violations come in the order of the declarations.
     *
     * <pre>{@code
     * Validation.record(fields -> {
     *     var name = fields.add("name", checkName(form.name()));
     *     var age = fields.add("age", checkAge(form.age()));
     *     return values -> new Person(values.get(name), values.get(age));
     * });
     * }</pre>
     */
    static <R extends @Nullable Object> Validation<R> record(
            Function<? super ValidatedFields, Function<ValidatedFields.Values, R>> definition) {
        ValidatedFields fields = new ValidatedFields();
        return fields.<R>build(definition.apply(fields));
    }

    default boolean isValid() {
        return this instanceof Valid<A>;
    }

    default boolean isInvalid() {
        return this instanceof Invalid<A>;
    }

    /** Empty if it is valid. */
    default List<Violation> violations() {
        return this instanceof Invalid<A> invalid ? invalid.errors().toList() : List.of();
    }

    /** Returns the value, or throws a {@link ValidationException}. */
    @CanIgnoreReturnValue
    @JsonIgnore
    default A getOrThrow() {
        if (this instanceof Valid<A> valid) {
            return valid.value();
        }
        throw new ValidationException(((Invalid<A>) this).errors());
    }

    default A getOrElse(A fallback) {
        return this instanceof Valid<A> valid ? valid.value() : fallback;
    }

    default <R extends @Nullable Object> R fold(
            Function<? super NonEmptyList<Violation>, ? extends R> onInvalid,
            Function<? super A, ? extends R> onValid) {
        return this instanceof Invalid<A> invalid ? onInvalid.apply(invalid.errors()) : onValid.apply(getOrThrow());
    }

    /** Empty if it is invalid, and for null. */
    default Optional<A> toOptional() {
        return this instanceof Valid<A> valid ? Optional.ofNullable(valid.value()) : Optional.empty();
    }

    /** Violations become a {@link ValidationException}. */
    default Result<A> toResult() {
        return this instanceof Invalid<A> invalid
                ? Result.failure(new ValidationException(invalid.errors()))
                : Result.success(getOrThrow());
    }

    default Either<NonEmptyList<Violation>, A> toEither() {
        return this instanceof Invalid<A> invalid ? Either.left(invalid.errors()) : Either.right(getOrThrow());
    }

    default <B extends @Nullable Object> Validation<B> map(Function<? super A, ? extends B> f) {
        return this instanceof Invalid<A> invalid
                ? invalid(invalid.errors())
                : Validation.<B>valid(f.apply(getOrThrow()));
    }

    default <B extends @Nullable Object> Validation<B> flatMap(
            Function<? super A, ? extends Validation<? extends B>> f) {
        return this instanceof Invalid<A> invalid ? invalid(invalid.errors()) : widened(f.apply(getOrThrow()));
    }

    /** Keeps the value, unless {@code f} finds violations. */
    default Validation<A> tap(Function<? super A, ? extends Validation<?>> f) {
        return flatMap(value -> f.apply(value).as(value));
    }

    /** Hands the value to {@code consumer} and keeps it. */
    default Validation<A> peek(Consumer<? super A> consumer) {
        if (this instanceof Valid<A> valid) {
            consumer.accept(valid.value());
        }
        return this;
    }

    /** Replaces the value and keeps violations. */
    default <B extends @Nullable Object> Validation<B> as(B value) {
        return map(ignored -> value);
    }

    /** Goes on with {@code next} only if this one is valid. */
    default <B extends @Nullable Object> Validation<B> then(Validation<? extends B> next) {
        return flatMap(ignored -> next);
    }

    default Validation<A> filter(Predicate<? super A> predicate, Function<? super A, Violation> otherwise) {
        return flatMap(value -> predicate.test(value) ? this : Validation.<A>invalid(otherwise.apply(value)));
    }

    /** Adds what {@code f} gives to the value, with {@code setter}. */
    default <B extends @Nullable Object, R extends @Nullable Object> Validation<R> bind(
            Function<? super A, ? extends Validation<? extends B>> f,
            BiFunction<? super A, ? super B, ? extends R> setter) {
        return flatMap(value -> f.apply(value).map(bound -> setter.apply(value, bound)));
    }

    /** Like {@link #bind}, for a plain function. */
    default <B extends @Nullable Object, R extends @Nullable Object> Validation<R> let(
            Function<? super A, ? extends B> f, BiFunction<? super A, ? super B, ? extends R> setter) {
        return map(value -> setter.apply(value, f.apply(value)));
    }

    /** Changes each violation. */
    default Validation<A> mapFailure(UnaryOperator<Violation> f) {
        return this instanceof Invalid<A> invalid ? invalid(invalid.errors().map(f)) : this;
    }

    /** Moves each violation under {@code field}. */
    default Validation<A> at(String field) {
        return mapFailure(violation -> violation.at(field));
    }

    /** Moves each violation under {@code index}. */
    default Validation<A> at(int index) {
        return mapFailure(violation -> violation.at(index));
    }

    default Validation<A> orElse(Validation<? extends A> fallback) {
        return isValid() ? this : widened(fallback);
    }

    /** Applies an operator of your own, in the order of the chain. */
    default <R extends @Nullable Object> R pipe(Function<? super Validation<A>, ? extends R> operator) {
        return operator.apply(this);
    }

    @SuppressWarnings("unchecked")
    private static <A extends @Nullable Object> Validation<A> widened(Validation<? extends A> validation) {
        return (Validation<A>) requireNonNull(validation, "Expected a Validation, not null");
    }
}
