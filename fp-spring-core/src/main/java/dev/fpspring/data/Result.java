package dev.fpspring.data;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedConsumer;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.function.CheckedPredicate;
import dev.fpspring.function.CheckedQuadFunction;
import dev.fpspring.function.CheckedTriFunction;
import dev.fpspring.observation.Outcome;
import dev.fpspring.observation.Telemetry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * The outcome of work that has already run: a value, which may be null, or an exception.
 *
 * <p>An {@code Exception} from a lambda becomes the failure, the same instance. An {@code Error} is never captured. An
 * {@code InterruptedException} sets the thread's interrupt flag again, and nothing recovers from it. If the
 * interrupt came from the cancellation of a run, such as a timeout, the failure is the cause of that cancellation.
 */
public sealed interface Result<A extends @Nullable Object> {

    /** The work gave {@code value}. */
    record Success<A extends @Nullable Object>(A value) implements Result<A>, WrapperCase {}

    /** The work ended in {@code error}. */
    record Failure<A extends @Nullable Object>(@JsonIgnore Exception error) implements Result<A>, WrapperCase {
        public Failure {
            requireNonNull(error, "error");
        }

        @Override
        @JsonIgnore
        public boolean isSuccess() {
            return false;
        }

        /** For a Jackson mapper without our module, such as that of a Redis cache. It would write the stack trace. */
        @JsonProperty
        @SuppressWarnings("UnusedMethod")
        private Map<String, Object> getFailure() {
            return ShownFailure.of(error).toMap();
        }

        @JsonCreator
        @SuppressWarnings("UnusedMethod")
        private static Failure<Object> fromJson(@JsonProperty Map<String, Object> failure) {
            return new Failure<>(ShownFailure.fromMap(failure).toException());
        }
    }

    static <A extends @Nullable Object> Result<A> success(A value) {
        return new Success<>(value);
    }

    static <A extends @Nullable Object> Result<A> failure(Exception error) {
        return new Failure<>(SentInterrupts.explained(error));
    }

    /** Calls {@code work} now. */
    static <A extends @Nullable Object> Result<A> attempt(Callable<? extends A> work) {
        try {
            return new Success<A>(work.call());
        } catch (Exception error) {
            return caught(error);
        }
    }

    static <A> Result<A> fromOptional(Optional<? extends A> optional, Supplier<? extends Exception> ifEmpty) {
        return optional.isPresent()
                ? success(optional.get())
                : Result.<Exception>attempt(ifEmpty::get).flatMap(Result::failure);
    }

    /** Combines two values, or gives the first failure. */
    static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Result<R> zip(
            Result<? extends A> first,
            Result<? extends B> second,
            CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        return first.flatMap(a -> second.map(b -> combine.apply(a, b)));
    }

    static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Result<R> zip(
                    Result<? extends A> first,
                    Result<? extends B> second,
                    Result<? extends D> third,
                    CheckedTriFunction<? super A, ? super B, ? super D, ? extends R> combine) {
        return first.flatMap(a -> Result.<B, D, R>zip(second, third, (b, d) -> combine.apply(a, b, d)));
    }

    static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Result<R> zip(
                    Result<? extends A> first,
                    Result<? extends B> second,
                    Result<? extends D> third,
                    Result<? extends E> fourth,
                    CheckedQuadFunction<? super A, ? super B, ? super D, ? super E, ? extends R> combine) {
        return first.flatMap(
                a -> Result.<B, D, E, R>zip(second, third, fourth, (b, d, e) -> combine.apply(a, b, d, e)));
    }

    /** Applies {@code f} to the items in order, and stops at the first failure. */
    static <A extends @Nullable Object, B extends @Nullable Object> Result<List<B>> traverse(
            Iterable<? extends A> items, CheckedFunction<? super A, ? extends Result<? extends B>> f) {
        List<B> values = new ArrayList<>();
        for (A item : items) {
            Result<B> result = Result.<A>success(item).flatMap(f);
            if (result instanceof Failure<B> failure) {
                return failure(failure.error());
            }
            values.add(result.getOrThrow());
        }
        return success(Collections.unmodifiableList(values));
    }

    /** All the values, or the first failure. */
    static <A extends @Nullable Object> Result<List<A>> sequence(Iterable<? extends Result<? extends A>> results) {
        return Result.<Result<? extends A>, A>traverse(results, result -> result);
    }

    /** {@link #sequence} for a stream. The stream is still read to its end. */
    static <A extends @Nullable Object> Collector<Result<? extends A>, ?, Result<List<A>>> sequencing() {
        return Collectors.collectingAndThen(Collectors.<Result<? extends A>>toList(), Result::<A>sequence);
    }

    /** The failures and the values of a stream, each in order. */
    static <A extends @Nullable Object>
            Collector<Result<? extends A>, ?, Pair<List<Exception>, List<A>>> partitioning() {
        return Partition.<Result<? extends A>, Exception, A>collector((parts, result) -> parts.add(result.toEither()));
    }

    default boolean isSuccess() {
        return this instanceof Success<A>;
    }

    default boolean isFailure() {
        return this instanceof Failure<A>;
    }

    /** Returns the value, or throws the failure itself, even a checked one. */
    @CanIgnoreReturnValue
    @JsonIgnore
    default A getOrThrow() {
        if (this instanceof Success<A> success) {
            return success.value();
        }
        throw Result.<RuntimeException>sneak(((Failure<A>) this).error());
    }

    default A getOrElse(A fallback) {
        return this instanceof Success<A> success ? success.value() : fallback;
    }

    default <R extends @Nullable Object> R fold(
            Function<? super Exception, ? extends R> onFailure, Function<? super A, ? extends R> onSuccess) {
        return this instanceof Success<A> success
                ? onSuccess.apply(success.value())
                : onFailure.apply(((Failure<A>) this).error());
    }

    /** Empty for a failure and for null. */
    default Optional<A> toOptional() {
        return this instanceof Success<A> success ? Optional.ofNullable(success.value()) : Optional.empty();
    }

    default Either<Exception, A> toEither() {
        return this instanceof Failure<A> failure ? Either.left(failure.error()) : Either.right(getOrThrow());
    }

    default <B extends @Nullable Object> Result<B> map(CheckedFunction<? super A, ? extends B> f) {
        if (!(this instanceof Success<A> success)) {
            return retyped(this);
        }
        try {
            return new Success<B>(f.apply(success.value()));
        } catch (Exception error) {
            return caught(error);
        }
    }

    default <B extends @Nullable Object> Result<B> flatMap(
            CheckedFunction<? super A, ? extends Result<? extends B>> f) {
        if (!(this instanceof Success<A> success)) {
            return retyped(this);
        }
        try {
            return retyped(requireNonNull(f.apply(success.value()), "The function returned null, not a Result"));
        } catch (Exception error) {
            return caught(error);
        }
    }

    /** Keeps the value, unless the result of {@code f} is a failure. */
    default Result<A> tap(CheckedFunction<? super A, ? extends Result<?>> f) {
        return flatMap(value -> f.apply(value).as(value));
    }

    /** Hands the value to {@code consumer} and keeps it. */
    default Result<A> peek(CheckedConsumer<? super A> consumer) {
        return map(value -> {
            consumer.accept(value);
            return value;
        });
    }

    /** Hands the failure to {@code f} and keeps it. A failure of {@code f} is added to it as suppressed. */
    @SuppressWarnings("ReferenceEquality")
    default Result<A> tapFailure(CheckedFunction<? super Exception, ? extends Result<?>> f) {
        if (this instanceof Failure<A> failure
                && success(failure.error()).tap(f) instanceof Failure<?> second
                && second.error() != failure.error()) {
            failure.error().addSuppressed(second.error());
        }
        return this;
    }

    /** Replaces the value and keeps a failure. */
    default <B extends @Nullable Object> Result<B> as(B value) {
        return map(ignored -> value);
    }

    /** Goes on with {@code next} and keeps a failure. */
    default <B extends @Nullable Object> Result<B> then(Result<? extends B> next) {
        return flatMap(ignored -> next);
    }

    default Result<A> filter(
            CheckedPredicate<? super A> predicate, CheckedFunction<? super A, ? extends Exception> otherwise) {
        return flatMap(value -> predicate.test(value) ? this : Result.<A>failure(otherwise.apply(value)));
    }

    /** Adds what {@code f} gives to the value, with {@code setter}. */
    default <B extends @Nullable Object, R extends @Nullable Object> Result<R> bind(
            CheckedFunction<? super A, ? extends Result<? extends B>> f,
            CheckedBiFunction<? super A, ? super B, ? extends R> setter) {
        return flatMap(value -> f.apply(value).map(bound -> setter.apply(value, bound)));
    }

    /** Like {@link #bind}, for a plain function. */
    default <B extends @Nullable Object, R extends @Nullable Object> Result<R> let(
            CheckedFunction<? super A, ? extends B> f, CheckedBiFunction<? super A, ? super B, ? extends R> setter) {
        return map(value -> setter.apply(value, f.apply(value)));
    }

    default Result<A> mapFailure(CheckedFunction<? super Exception, ? extends Exception> f) {
        return recoverWith(Exception.class, error -> Result.<A>failure(f.apply(error)));
    }

    default <E extends Exception> Result<A> recover(Class<E> type, CheckedFunction<? super E, ? extends A> f) {
        return recoverWith(type, error -> Result.<A>success(f.apply(error)));
    }

    default <E extends Exception> Result<A> recoverWith(
            Class<E> type, CheckedFunction<? super E, ? extends Result<? extends A>> f) {
        if (this instanceof Failure<A> failure
                && type.isInstance(failure.error())
                && !SentInterrupts.isInterrupt(failure.error())) {
            return success(type.cast(failure.error())).flatMap(f);
        }
        return this;
    }

    /** Like a multi-catch: {@code recover(List.of(A.class, B.class), error -> ...)}. */
    default <E extends Exception> Result<A> recover(
            Collection<? extends Class<? extends E>> types, CheckedFunction<? super E, ? extends A> f) {
        return this.<E>recoverWith(types, error -> Result.<A>success(f.apply(error)));
    }

    @SuppressWarnings("unchecked") // It is of one of the types.
    default <E extends Exception> Result<A> recoverWith(
            Collection<? extends Class<? extends E>> types,
            CheckedFunction<? super E, ? extends Result<? extends A>> f) {
        Predicate<Throwable> handled = ExceptionTypes.anyOf(types);
        return recoverWith(Exception.class, error -> handled.test(error) ? f.apply((E) error) : this);
    }

    default Result<A> orElse(Result<? extends A> fallback) {
        return recoverWith(Exception.class, ignored -> fallback);
    }

    /** Applies an operator of your own, in the order of the chain. */
    default <R extends @Nullable Object> R pipe(Function<? super Result<A>, ? extends R> operator) {
        return operator.apply(this);
    }

    /** Logs {@code value=} or {@code error=} at INFO now, to {@link Telemetry#current()}, and changes nothing. */
    @CanIgnoreReturnValue
    default Result<A> tapSLog(String message) {
        return tapSLog(message, value -> value);
    }

    /** Like {@link #tapSLog(String)}, at another level. */
    @CanIgnoreReturnValue
    default Result<A> tapSLog(String message, Level level) {
        return tapSLog(message, level, value -> value);
    }

    /** Like {@link #tapSLog(String)}, and logs only the part of the value that {@code projection} picks. */
    @CanIgnoreReturnValue
    default Result<A> tapSLog(String message, CheckedFunction<? super A, ?> projection) {
        return tapSLog(message, Level.INFO, projection);
    }

    /** Like {@link #tapSLog(String, CheckedFunction)}, at another level. */
    @CanIgnoreReturnValue
    default Result<A> tapSLog(String message, Level level, CheckedFunction<? super A, ?> projection) {
        if (this instanceof Failure<A> failure) {
            Telemetry.current().tap(message, level, Outcome.FAILURE, failure.error(), error -> error);
        } else {
            Telemetry.current().<A>tap(message, level, Outcome.SUCCESS, getOrThrow(), projection);
        }
        return this;
    }

    private static <A extends @Nullable Object> Result<A> caught(Exception error) {
        if (error instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return failure(error);
    }

    @SuppressWarnings("unchecked")
    private static <A extends @Nullable Object> Result<A> retyped(Result<?> result) {
        return (Result<A>) result;
    }

    @SuppressWarnings("unchecked")
    private static <T extends Exception> RuntimeException sneak(Exception error) throws T {
        throw (T) error;
    }
}
