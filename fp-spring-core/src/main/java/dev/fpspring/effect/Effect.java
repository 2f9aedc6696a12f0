package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Either;
import dev.fpspring.data.ExceptionTypes;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.function.CheckedBiConsumer;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedConsumer;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.function.CheckedPredicate;
import dev.fpspring.function.CheckedQuadFunction;
import dev.fpspring.function.CheckedRunnable;
import dev.fpspring.function.CheckedTriFunction;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.event.Level;

/**
 * An immutable, lazy description of work that needs a context {@code C} and ends in an {@code A}, which may be null, or
 * in an exception. {@code Effect<Object, A>} needs nothing. Building one does nothing; each run does the work again.
 *
 * <p>It runs on the calling thread, in constant stack. An {@code Exception} from a lambda becomes the failure, the same
 * instance. An {@code Error} is never captured: finalizers run, then it propagates. Cancellation is checked before each
 * new effect starts, and interrupts the thread. In a cancelled region nothing recovers, and finalizers run.
 *
 * <p>Operators return {@code Effect<C2, ...>} for some {@code C2 extends C}, so that the compiler works out what a whole
 * chain needs.
 */
public abstract class Effect<C, A extends @Nullable Object> {

    Effect() {}

    /** The user's function whose place a failure shows. An effect that changes the fiber before it jumps has none. */
    @Nullable
    Object origin() {
        return null;
    }

    // Sources

    public static <C, A extends @Nullable Object> Effect<C, A> succeed(A value) {
        return new Value<>(value);
    }

    public static <C, A extends @Nullable Object> Effect<C, A> fail(Exception error) {
        requireNonNull(error, "error");
        return Step.of(fiber -> fiber.failed(error));
    }

    public static <C> Effect<C, Unit> unit() {
        return Unchecked.cast(Value.UNIT);
    }

    /** Calls {@code work} on each run. */
    public static <C, A extends @Nullable Object> Effect<C, A> attempt(Callable<? extends A> work) {
        return new Leaf.Attempt<C, A>(work);
    }

    /** {@link #attempt} for work that returns nothing. */
    public static <C> Effect<C, Unit> perform(CheckedRunnable work) {
        requireNonNull(work, "work");
        return Step.calling(work, fiber -> {
            work.run();
            return Unit.INSTANCE;
        });
    }

    /** {@link #using(Class, CheckedFunction)} for work that returns nothing. */
    public static <C, C2 extends C> Effect<C2, Unit> perform(Class<C> contextType, CheckedConsumer<? super C> work) {
        return Effect.<C>context().peek(work).as(Unit.INSTANCE);
    }

    /** Builds the effect on each run. Recursion through it takes no stack. */
    public static <C, A extends @Nullable Object> Effect<C, A> defer(
            Callable<? extends Effect<? super C, ? extends A>> build) {
        requireNonNull(build, "build");
        return Step.calling(build, fiber -> fiber.jump(Missing.returned(build.call(), build)));
    }

    /** The context itself. */
    public static <C> Effect<C, C> context() {
        return Step.of(fiber -> fiber.context);
    }

    /** The context itself, where the compiler has no target type to take {@code C} from. */
    public static <C, C2 extends C> Effect<C2, C> context(Class<C> contextType) {
        return Effect.<C>context().widen();
    }

    /** Calls {@code work} with the context on each run. */
    public static <C, A extends @Nullable Object> Effect<C, A> using(CheckedFunction<? super C, ? extends A> work) {
        return new Leaf.Using<C, A>(work);
    }

    /** For where the compiler has no target type to take {@code C} from: wherever another operator follows. */
    public static <C, C2 extends C, A extends @Nullable Object> Effect<C2, A> using(
            Class<C> contextType, CheckedFunction<? super C, ? extends A> work) {
        return using(work);
    }

    /** A step that reads its run: cancellation, the time left, scoped values, the logger. For the context too, use {@link #gen}. */
    public static <C, A extends @Nullable Object> Effect<C, A> usingRun(
            CheckedFunction<? super Run, ? extends A> work) {
        return RunningStep.<C, C, A>of(work);
    }

    /** Turns a function of the context and an argument into one from the argument to an effect. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object> EffectFunction<C, A, B> lift(
            CheckedBiFunction<? super C, ? super A, ? extends B> work) {
        requireNonNull(work, "work");
        return value -> using(context -> work.apply(context, value));
    }

    /**
     * Writes a chain as plain statements. Unlike other operators, each {@code gen} inside another nests a Java call.
     *
     * <pre>{@code
     * Effect.gen(Signup.class, steps -> {
     *     User user = steps.bind(findUser(id));
     *     return steps.bind(welcome(user));
     * })
     * }</pre>
     */
    public static <C, C2 extends C, A extends @Nullable Object> Effect<C2, A> gen(
            Class<C> contextType, CheckedFunction<? super Steps<C>, ? extends A> body) {
        return RunningStep.<C, C2, A>of(body);
    }

    /**
     * As {@link #gen}, but if it fails or is cancelled, the steps that completed are undone, the latest first. Cancellation
     * does not reach an undo. One that fails skips no other: it is suppressed on the failure, logged at ERROR and counted.
     * Nothing is stored, so a saga does not survive its process.
     */
    public static <C, C2 extends C, A extends @Nullable Object> Effect<C2, A> saga(
            Class<C> contextType, CheckedFunction<? super Saga<C>, ? extends A> body) {
        return RunningSaga.<C, C2, A>saga(body);
    }

    /** Runs {@code effect} only if {@code condition} holds. */
    public static <C> Effect<C, Unit> when(boolean condition, Effect<? super C, ?> effect) {
        Missing.given(effect);
        return condition ? effect.<C, Unit>as(Unit.INSTANCE) : unit();
    }

    public static <C, A extends @Nullable Object> Effect<C, A> fromResult(Result<? extends A> result) {
        return result instanceof Result.Failure<?> failure
                ? fail(failure.error())
                : Effect.<C, A>succeed(result.getOrThrow());
    }

    public static <C, A> Effect<C, A> fromOptional(
            Optional<? extends A> optional, Supplier<? extends Exception> ifEmpty) {
        return optional.isPresent() ? succeed(optional.get()) : defer(() -> fail(ifEmpty.get()));
    }

    public static <C, L, A extends @Nullable Object> Effect<C, A> fromEither(
            Either<? extends L, ? extends A> either, Function<? super L, ? extends Exception> toError) {
        return defer(() -> fromResult(either.toResult(toError)));
    }

    /** Violations become a {@code ValidationException}. */
    public static <C, A extends @Nullable Object> Effect<C, A> fromValidation(Validation<? extends A> validation) {
        return fromResult(validation.toResult());
    }

    public static <C, A extends @Nullable Object> Effect<C, A> fromReader(Reader<? super C, ? extends A> reader) {
        return using(reader::run);
    }

    /** Starts a future on each run and waits for it. It unwraps {@code CompletionException}, and cancellation cancels the future. */
    public static <C, A extends @Nullable Object> Effect<C, A> fromFuture(
            Callable<? extends CompletionStage<? extends A>> start) {
        return new Awaited<>(start);
    }

    /** Blocks the thread. Cancellation ends the wait at once. */
    public static <C> Effect<C, Unit> sleep(Duration duration) {
        long nanos = Deadline.toNanos(duration);
        return Step.of(fiber -> {
            fiber.await(new CountDownLatch(1), nanos);
            return Unit.INSTANCE;
        });
    }

    /** Ends only by cancellation. */
    public static <C, A extends @Nullable Object> Effect<C, A> never() {
        return fromFuture(CompletableFuture<A>::new);
    }

    /** Repeats {@code step} while it gives a left value, in constant stack. Cancellation is checked at every step. */
    public static <C, S, A extends @Nullable Object> Effect<C, A> tailRec(
            S initial,
            CheckedFunction<? super S, ? extends Effect<? super C, ? extends Either<? extends S, ? extends A>>> step) {
        return new Looped<C, S, A>(initial, step);
    }

    // Several effects

    /** Runs them in order, and stops at the first failure. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Effect<C, R> zip(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        return Zipped.of(1, first, second, combine);
    }

    public static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> zip(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    Effect<? super C, ? extends D> third,
                    CheckedTriFunction<? super A, ? super B, ? super D, ? extends R> combine) {
        return Zipped.of(1, first, second, third, combine);
    }

    public static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> zip(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    Effect<? super C, ? extends D> third,
                    Effect<? super C, ? extends E> fourth,
                    CheckedQuadFunction<? super A, ? super B, ? super D, ? super E, ? extends R> combine) {
        return Zipped.of(1, first, second, third, fourth, combine);
    }

    /** Runs them at once, as {@link #traversePar(Iterable, int, CheckedFunction)} does. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Effect<C, R> zipPar(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    CheckedBiFunction<? super A, ? super B, ? extends R> combine) {
        return Zipped.of(2, first, second, combine);
    }

    public static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> zipPar(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    Effect<? super C, ? extends D> third,
                    CheckedTriFunction<? super A, ? super B, ? super D, ? extends R> combine) {
        return Zipped.of(3, first, second, third, combine);
    }

    public static <
                    C,
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Effect<C, R> zipPar(
                    Effect<? super C, ? extends A> first,
                    Effect<? super C, ? extends B> second,
                    Effect<? super C, ? extends D> third,
                    Effect<? super C, ? extends E> fourth,
                    CheckedQuadFunction<? super A, ? super B, ? super D, ? super E, ? extends R> combine) {
        return Zipped.of(4, first, second, third, fourth, combine);
    }

    /**
     * Ends as the first of the two does, in success or failure, once the other is cancelled and its finalizers have run.
     * It fails inside a transaction, unless {@link #allowForking} is added.
     */
    public static <C, A extends @Nullable Object> Effect<C, A> race(
            Effect<? super C, ? extends A> first, Effect<? super C, ? extends A> second) {
        Missing.given(first);
        Missing.given(second);
        Place place = Place.ofCallerOf("race");
        return Step.of(fiber -> Branches.race(fiber, place, Branches.Goal.FIRST_OUTCOME, first, second));
    }

    /** As {@link #race}, but a failure waits for the other. If both fail, the later failure is suppressed on the earlier. */
    public static <C, A extends @Nullable Object> Effect<C, A> raceSuccess(
            Effect<? super C, ? extends A> first, Effect<? super C, ? extends A> second) {
        Missing.given(first);
        Missing.given(second);
        Place place = Place.ofCallerOf("raceSuccess");
        return Step.of(fiber -> Branches.race(fiber, place, Branches.Goal.FIRST_SUCCESS, first, second));
    }

    /** As {@link #traverse(Iterable, CheckedFunction)}, but it keeps no value. */
    public static <C, A extends @Nullable Object> Effect<C, Unit> forEach(
            Iterable<? extends A> items, CheckedFunction<? super A, ? extends Effect<? super C, ?>> f) {
        return new Iterated<C, A>(items, f);
    }

    /** Runs the effect of each item in order, and stops at the first failure. It copies {@code items} now. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object> Effect<C, List<B>> traverse(
            Iterable<? extends A> items, CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return new Traversed<C, A, B>(items, 1, f);
    }

    /** Traverses the values, and keeps the keys in order. */
    public static <C, K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
            Effect<C, Map<K, B>> traverse(
                    Map<? extends K, ? extends A> items,
                    CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return Traversed.<C, K, A, B>values(items, 1, f);
    }

    /**
     * Runs at most {@code maxConcurrency} at once, on the calling thread and the executor's, and keeps the order of the
     * items. The first failure cancels the others. No branch outlives it. Where no thread is free, inside a
     * transaction, and under open-in-view, the caller runs the branches one after another, so they must not wait for each other.
     */
    public static <C, A extends @Nullable Object, B extends @Nullable Object> Effect<C, List<B>> traversePar(
            Iterable<? extends A> items,
            int maxConcurrency,
            CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return new Traversed<C, A, B>(items, maxConcurrency, f);
    }

    /** Traverses the values in parallel, and keeps the keys in order. */
    public static <C, K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
            Effect<C, Map<K, B>> traversePar(
                    Map<? extends K, ? extends A> items,
                    int maxConcurrency,
                    CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return Traversed.<C, K, A, B>values(items, maxConcurrency, f);
    }

    /** Like {@code traverse}, but goes on after a failure: it gives all the values, or every failure in order. */
    public static <C, A extends @Nullable Object, B extends @Nullable Object>
            Effect<C, Either<NonEmptyList<Exception>, List<B>>> traverseAll(
                    Iterable<? extends A> items,
                    CheckedFunction<? super A, ? extends Effect<? super C, ? extends B>> f) {
        return Traversed.<C, A, B>collectingFailures(items, f);
    }

    /** Runs them in order, and stops at the first failure. */
    public static <C, A extends @Nullable Object> Effect<C, List<A>> sequence(
            Iterable<? extends Effect<? super C, ? extends A>> effects) {
        return new Traversed<C, Effect<?, ?>, A>(effects, 1, effect -> effect);
    }

    /** Runs the values in order, and keeps the keys. */
    public static <C, K extends @Nullable Object, A extends @Nullable Object> Effect<C, Map<K, A>> sequence(
            Map<? extends K, ? extends Effect<? super C, ? extends A>> effects) {
        return Traversed.<C, K, Effect<?, ?>, A>values(effects, 1, effect -> effect);
    }

    /**
     * Once {@code acquire} has succeeded, {@code release} runs exactly once, however {@code use} ends. Cancellation reaches
     * neither {@code acquire} nor {@code release}; give them a {@link #timeout} of their own if they can hang. If use and
     * release both fail, use's error wins and the other is suppressed. {@code release} sees an {@code Error} as the cause
     * of an {@link EffectCancelledException}.
     */
    public static <C, R extends @Nullable Object, A extends @Nullable Object> Effect<C, A> bracket(
            Effect<? super C, ? extends R> acquire,
            CheckedFunction<? super R, ? extends Effect<? super C, ? extends A>> use,
            CheckedBiFunction<? super R, ? super Result<A>, ? extends Effect<? super C, ?>> release) {
        return new Bracket<C, R, A>(acquire, use, release);
    }

    // Values

    /** Does not check for cancellation, so it runs even after a late step. */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> map(
            CheckedFunction<? super A, ? extends B> f) {
        return new Mapped<C2, A, B>(this, f);
    }

    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> flatMap(
            CheckedFunction<? super A, ? extends Effect<? super C2, ? extends B>> f) {
        return new Chained<C2, A, B>(this, f);
    }

    /** Runs the effect of {@code f} and keeps this one's value, unless that effect fails. */
    public final <C2 extends C> Effect<C2, A> tap(CheckedFunction<? super A, ? extends Effect<? super C2, ?>> f) {
        requireNonNull(f, "f");
        return new Chained<C2, A, A>(
                this, value -> Missing.returned(f.apply(value), f).as(value), Place.noted(f));
    }

    /** Hands the value to {@code consumer} and keeps it. Like {@link #map}, it does not check for cancellation. */
    public final <C2 extends C> Effect<C2, A> peek(CheckedConsumer<? super A> consumer) {
        requireNonNull(consumer, "consumer");
        return new Mapped<C2, A, A>(
                this,
                value -> {
                    consumer.accept(value);
                    return value;
                },
                Place.noted(consumer));
    }

    /** Runs this effect and replaces its value. A failure stays. */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> as(B value) {
        return new Mapped<C2, A, B>(this, ignored -> value, null);
    }

    /** Runs this effect and, if it succeeds, {@code next}. */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> then(Effect<? super C2, ? extends B> next) {
        Missing.given(next);
        return new Chained<C2, A, B>(this, ignored -> next, null);
    }

    /** Fails with what {@code otherwise} makes of a value that {@code predicate} refuses. */
    public final <C2 extends C> Effect<C2, A> filter(
            CheckedPredicate<? super A> predicate, CheckedFunction<? super A, ? extends Exception> otherwise) {
        return new Mapped<C2, A, A>(
                this,
                value -> {
                    if (!predicate.test(value)) {
                        throw otherwise.apply(value);
                    }
                    return value;
                },
                Place.noted(predicate));
    }

    /** Runs the effect of {@code f}, and adds its value to this one's with {@code setter}. */
    public final <C2 extends C, B extends @Nullable Object, R extends @Nullable Object> Effect<C2, R> bind(
            CheckedFunction<? super A, ? extends Effect<? super C2, ? extends B>> f,
            CheckedBiFunction<? super A, ? super B, ? extends R> setter) {
        return new Chained<C2, A, R>(
                this,
                value -> Missing.returned(f.apply(value), f).map(bound -> setter.apply(value, bound)),
                Place.noted(f));
    }

    /** Like {@link #bind}, for a plain function. */
    public final <C2 extends C, B extends @Nullable Object, R extends @Nullable Object> Effect<C2, R> let(
            CheckedFunction<? super A, ? extends B> f, CheckedBiFunction<? super A, ? super B, ? extends R> setter) {
        return new Mapped<C2, A, R>(this, value -> setter.apply(value, f.apply(value)), Place.noted(f));
    }

    /** Applies an operator of your own, in the order of the chain. */
    public final <R extends @Nullable Object> R pipe(Function<? super Effect<C, A>, ? extends R> operator) {
        return operator.apply(this);
    }

    // Failures. None of these runs in a cancelled region.

    public final <C2 extends C, E extends Exception> Effect<C2, A> recover(
            Class<E> type, CheckedFunction<? super E, ? extends A> f) {
        requireNonNull(f, "f");
        return new Recovered<C2, A, E>(this, type::isInstance, error -> Effect.<C2, A>succeed(f.apply(error)), f);
    }

    public final <C2 extends C, E extends Exception> Effect<C2, A> recoverWith(
            Class<E> type, CheckedFunction<? super E, ? extends Effect<? super C2, ? extends A>> f) {
        return new Recovered<C2, A, E>(this, type::isInstance, f, f);
    }

    /** Like a multi-catch: {@code recover(List.of(A.class, B.class), error -> ...)}. */
    public final <C2 extends C, E extends Exception> Effect<C2, A> recover(
            Collection<? extends Class<? extends E>> types, CheckedFunction<? super E, ? extends A> f) {
        requireNonNull(f, "f");
        return new Recovered<C2, A, E>(
                this, ExceptionTypes.anyOf(types), error -> Effect.<C2, A>succeed(f.apply(error)), f);
    }

    public final <C2 extends C, E extends Exception> Effect<C2, A> recoverWith(
            Collection<? extends Class<? extends E>> types,
            CheckedFunction<? super E, ? extends Effect<? super C2, ? extends A>> f) {
        return new Recovered<C2, A, E>(this, ExceptionTypes.anyOf(types), f, f);
    }

    /** Makes one value of either outcome. What {@code onSuccess} throws does not go to {@code onFailure}. */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> fold(
            CheckedFunction<? super Exception, ? extends B> onFailure,
            CheckedFunction<? super A, ? extends B> onSuccess) {
        requireNonNull(onFailure, "onFailure");
        return new Mapped<C2, Result<A>, B>(
                this.<C2>result(),
                result -> result instanceof Result.Failure<A> failure
                        ? onFailure.apply(failure.error())
                        : onSuccess.apply(result.getOrThrow()),
                Place.noted(requireNonNull(onSuccess, "onSuccess")));
    }

    /** Runs {@code fallback} after any failure. */
    public final <C2 extends C> Effect<C2, A> orElse(Effect<? super C2, ? extends A> fallback) {
        Missing.given(fallback);
        return new Recovered<C2, A, Exception>(this, Exception.class::isInstance, ignored -> fallback, null);
    }

    public final <C2 extends C> Effect<C2, A> mapFailure(CheckedFunction<? super Exception, ? extends Exception> f) {
        return new Recovered<C2, A, Exception>(this, Exception.class::isInstance, error -> fail(f.apply(error)), f);
    }

    /** Runs the effect of {@code f} and keeps the failure. If that effect fails too, its failure is suppressed. */
    public final <C2 extends C> Effect<C2, A> tapFailure(
            CheckedFunction<? super Exception, ? extends Effect<? super C2, ?>> f) {
        return new Recovered<C2, A, Exception>(
                this,
                Exception.class::isInstance,
                error -> new Resumed<C2, A>(new Chained<C2, Exception, A>(succeed(error), f), new Failed(error)),
                f);
    }

    /** Makes the failure a value. */
    public final <C2 extends C> Effect<C2, Result<A>> result() {
        return this.<C2, Result<A>>map(Result::success).recover(Exception.class, Result::failure);
    }

    /** Runs it again after a failure, as {@code schedule} says. When that stops, the last failure is the failure. */
    public final <C2 extends C> Effect<C2, A> retry(Schedule schedule) {
        return retry(schedule, status -> unit());
    }

    /** Runs the effect of {@code onRetry} before each wait. If that effect fails, so does the whole. */
    public final <C2 extends C> Effect<C2, A> retry(
            Schedule schedule, CheckedFunction<? super RetryStatus, ? extends Effect<? super C2, ?>> onRetry) {
        return Scheduled.of(this, schedule, requireNonNull(onRetry, "onRetry"));
    }

    // The context and the run

    /** This effect, as one that needs more. */
    public final <C2 extends C> Effect<C2, A> widen() {
        return Unchecked.cast(this);
    }

    /** Runs with the context that {@code f} derives from the outer one. */
    public final <D> Effect<D, A> local(CheckedFunction<? super D, ? extends C> f) {
        return Local.context(this, requireNonNull(f, "f"));
    }

    /** Runs with the context that {@code derive} gives. If that fails, this effect does not run. */
    public final <D> Effect<D, A> localWith(Effect<? super D, ? extends C> derive) {
        return derive.<D, A>flatMap(context -> provide(context));
    }

    /** Runs with {@code context}, and so needs nothing. */
    public final <D> Effect<D, A> provide(C context) {
        return local(outer -> context);
    }

    /** Steps inside, those of parallel branches too, read {@code value} with {@link Run#value}. */
    public final <C2 extends C, T> Effect<C2, A> scoped(RunKey<T> key, T value) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        return Local.scope(this, scope -> scope.withValue(key, value));
    }

    /** {@link #scoped} with the value of an effect. If that fails, this effect does not run. */
    public final <C2 extends C, T> Effect<C2, A> scopedWith(RunKey<T> key, Effect<? super C2, ? extends T> value) {
        return value.<C2, A>flatMap(derived -> scoped(key, derived));
    }

    // Time and cancellation

    /**
     * Cancels it after {@code limit}, counted from the start of each run, and fails with an {@link EffectTimeoutException}.
     * It stays on this thread and never returns while the work still runs. A last step that finishes late with a value
     * keeps that value. With no time at all, the work does not start.
     */
    public final <C2 extends C> Effect<C2, A> timeout(Duration limit) {
        return new Timeout<>(this, limit, Place.ofCallerOf("timeout"));
    }

    /** {@link #timeout} at a point in time. */
    public final <C2 extends C> Effect<C2, A> deadline(Instant deadline) {
        requireNonNull(deadline, "deadline");
        Place place = Place.ofCallerOf("deadline");
        return Step.of(fiber -> fiber.jump(
                new Timeout<C2, A>(this, Duration.between(fiber.clock().now(), deadline), place)));
    }

    /** {@link #deadline} with the value of an effect. If that fails, this effect does not run. */
    public final <C2 extends C> Effect<C2, A> deadlineWith(Effect<? super C2, Instant> deadline) {
        return deadline.<C2, A>flatMap(derived -> deadline(derived));
    }

    /** Waits, then runs. */
    public final <C2 extends C> Effect<C2, A> delay(Duration duration) {
        return Effect.<C2>sleep(duration).then(this);
    }

    /** Runs it again after a success, as {@code schedule} says, and gives the last value. A failure ends it. */
    public final <C2 extends C> Effect<C2, A> repeat(Schedule schedule) {
        return Scheduled.of(this, schedule, null);
    }

    /** How long it took, with its value. */
    public final <C2 extends C> Effect<C2, Pair<Duration, A>> timed() {
        return Step.of(fiber -> {
            long start = fiber.clock().nanoTime();
            return fiber.jump(
                    map(value -> Pair.of(Duration.ofNanos(fiber.clock().nanoTime() - start), value)));
        });
    }

    /** Once started, it runs to its end: cancellation from outside waits. A {@link #timeout} inside it still works. */
    public final <C2 extends C> Effect<C2, A> uncancellable() {
        return Step.of(fiber -> fiber.jump(new Shielded<C2, A>(this, fiber)));
    }

    /** Runs {@code finalizer} once this effect has started, however it ends, as the release of {@link #bracket}. */
    public final <C2 extends C> Effect<C2, A> ensuring(Effect<? super C2, ?> finalizer) {
        Missing.given(finalizer);
        return new Bracket<C2, Unit, A>(Value.UNIT, ignored -> this, (ignored, outcome) -> finalizer);
    }

    /**
     * Wraps the run in foreign code, such as a lock. For resilience4j, use {@code Guarded}, which knows of cancellation.
     * The {@code Callable} runs this effect, and returns its value or throws its failure. Call it any number of times,
     * but only on the decorator's thread.
     */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> around(
            CheckedFunction<? super Callable<A>, ? extends B> decorator) {
        requireNonNull(decorator, "decorator");
        return RunningStep.<C, C2, B>of(decorator, steps -> {
            Callable<A> rest = () -> steps.<A>bind(this);
            return decorator.apply(rest);
        });
    }

    /** Lets parallel operators inside use other threads although a transaction or a session is open. They must not touch it. */
    public final <C2 extends C> Effect<C2, A> allowForking() {
        return Local.scope(this, Scope::allowingForks);
    }

    /**
     * Remembers the first success, whatever the context of later runs. Concurrent callers share one run, and its failure
     * too, but a failure is not remembered. If that run is cancelled, one of the waiters starts anew.
     */
    public final <C2 extends C> Effect<C2, A> memoize() {
        return new Memoized<>(this);
    }

    // Logs, metrics and traces

    /** Logs the start and the end at INFO, and observes it as {@code fp.effect}. Use a constant as the name. */
    public final <C2 extends C> Effect<C2, A> logEntryExit(String name) {
        return logEntryExit(name, Level.INFO);
    }

    public final <C2 extends C> Effect<C2, A> logEntryExit(String name, Level level) {
        return new Logged<>(this, name, null, level);
    }

    /** Only these two records go to {@code logger}. For all of a region, use {@link #withLogger}. */
    public final <C2 extends C> Effect<C2, A> logEntryExit(String name, Level level, Logger logger) {
        return new Logged<>(this, name, requireNonNull(logger, "logger"), level);
    }

    /** Calls your hooks instead of logging. {@code onExit} gets what {@code onEntry} gave, and runs as a finalizer. */
    public final <C2 extends C, T extends @Nullable Object> Effect<C2, A> logEntryExit(
            Callable<? extends T> onEntry, CheckedBiConsumer<? super T, ? super Result<A>> onExit) {
        return new Bracket<C2, T, A>(
                attempt(onEntry),
                entered -> this,
                (entered, outcome) -> perform(() -> onExit.accept(entered, outcome)));
    }

    /** Logs {@code value=} or {@code error=} at INFO, counts it in {@code fp.tap}, and changes nothing. */
    public final <C2 extends C> Effect<C2, A> tapSLog(String message) {
        return tapSLog(message, value -> value);
    }

    public final <C2 extends C> Effect<C2, A> tapSLog(String message, Level level) {
        return tapSLog(message, level, value -> value);
    }

    /** Logs only the part of the value that {@code projection} picks. It is called only if the level is on. */
    public final <C2 extends C> Effect<C2, A> tapSLog(String message, CheckedFunction<? super A, ?> projection) {
        return tapSLog(message, Level.INFO, projection);
    }

    public final <C2 extends C> Effect<C2, A> tapSLog(
            String message, Level level, CheckedFunction<? super A, ?> projection) {
        return new Tapped<C2, A>(this, message, level, projection);
    }

    /** Sends what {@code logEntryExit} and {@code tapSLog} log inside it to {@code logger}. */
    public final <C2 extends C> Effect<C2, A> withLogger(Logger logger) {
        requireNonNull(logger, "logger");
        return Local.scope(this, scope -> scope.withTelemetry(scope.telemetry().withLogger(logger)));
    }

    // Running

    /** Runs on the calling thread, with no metrics. In Spring, use {@link EffectRunner}. */
    public final Result<A> run(C context) {
        return Failed.toResult(new Fiber(context, Scope.DEFAULT).runToEnd(this));
    }

    /** Like {@link #run}, on another thread. */
    public final RunHandle<A> runAsync(C context) {
        RunHandle<A> handle = new RunHandle<>();
        handle.start(this, context, Scope.DEFAULT, DefaultExecutor.INSTANCE);
        return handle;
    }

    @Override
    public final String toString() {
        return "Effect[not run]";
    }
}
