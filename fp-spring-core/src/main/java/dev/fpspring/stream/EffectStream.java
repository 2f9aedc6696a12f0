package dev.fpspring.stream;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Fanout;
import dev.fpspring.effect.Managed;
import dev.fpspring.effect.Unwritable;
import dev.fpspring.function.CheckedBiConsumer;
import dev.fpspring.function.CheckedBiFunction;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.function.CheckedPredicate;
import dev.fpspring.stream.Downstream.Edge;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An effect that hands its elements to a consumer, one at a time and on the consumer's thread. So a slow consumer slows
 * the producer. It is immutable and lazy: {@link #toList}, {@link #fold} and {@link #forEach} give an effect, and each run
 * of that produces the elements anew. However the consumption ends, the producer stops and its resources are released.
 *
 * <p>Contexts are inferred as for {@link Effect}. Each operator nests a Java call, but for {@link #concat}.
 */
public abstract class EffectStream<C, A extends @Nullable Object> {
    private final Producer<A> producer;

    private EffectStream(Producer<A> producer) {
        this.producer = producer;
    }

    // Sources

    @SafeVarargs
    public static <C, A extends @Nullable Object> EffectStream<C, A> of(A... elements) {
        List<A> copy = new ArrayList<>();
        for (A element : elements) {
            copy.add(element);
        }
        return EffectStream.<C, A>fromIterable(copy);
    }

    /** Asks {@code items} for an iterator on each run. It copies nothing, so they may be endless. */
    public static <C, A extends @Nullable Object> EffectStream<C, A> fromIterable(Iterable<? extends A> items) {
        requireNonNull(items, "items");
        return new Produced<C, A>((steps, down) -> Sources.<A>drain(items, steps, down));
    }

    /** One element, or the effect's failure. */
    public static <C, A extends @Nullable Object> EffectStream<C, A> fromEffect(Effect<? super C, ? extends A> effect) {
        requireNonNull(effect, "effect");
        return EffectStream.<C, Unit>of(Unit.INSTANCE).<C, A>mapEffect(unit -> effect);
    }

    /**
     * The elements of the stream that {@code open} gives, which is closed however the consumption ends. Opening must be
     * the last step of {@code open}: if a later one fails or is cancelled, the stream never arrives here.
     */
    public static <C, A extends @Nullable Object> EffectStream<C, A> fromStream(
            Effect<? super C, ? extends Stream<? extends A>> open) {
        return new Produced<C, A>(Sources.<A>javaStream(requireNonNull(open, "open")));
    }

    /** One element, the resource. It stays open while that is handled, so follow it with {@link #flatMap}. */
    public static <C, R extends @Nullable Object> EffectStream<C, R> fromManaged(
            Managed<? super C, ? extends R> resource) {
        requireNonNull(resource, "resource");
        return EffectStream.<C, R>enclosed(
                Edge.RESOURCE,
                consume -> resource.<C, Unit>use(
                        open -> consume.apply(EffectStream.<C, R>fromIterable(Collections.<R>singletonList(open)))));
    }

    /** Calls {@code producer} on each run. The stream ends when it returns, and fails with what it throws. */
    @SuppressWarnings("unchecked") // The run has the context that the type declares.
    public static <C, C2 extends C, A extends @Nullable Object> EffectStream<C2, A> emitting(
            Class<C> contextType, CheckedBiConsumer<? super C, Sink<A>> producer) {
        requireNonNull(producer, "producer");
        return new Produced<C2, A>((steps, down) -> {
            steps.throwIfCancelled();
            new Emitter<A>(steps, down).run(sink -> producer.accept((C) steps.context(), sink));
        });
    }

    /** For where the compiler has no target type to take the element's from: wherever another operator follows. */
    public static <C, C2 extends C, A> EffectStream<C2, A> emitting(
            Class<C> contextType, Class<A> elementType, CheckedBiConsumer<? super C, Sink<A>> producer) {
        return EffectStream.<C, C2, A>emitting(contextType, producer);
    }

    /** Fetches a page only once the elements of the one before are handled. It ends when {@code next} gives no cursor. */
    public static <C, S extends @Nullable Object, P, A extends @Nullable Object> EffectStream<C, A> paged(
            S first,
            CheckedFunction<? super S, ? extends Effect<? super C, ? extends P>> fetch,
            CheckedFunction<? super P, ? extends Iterable<? extends A>> items,
            CheckedFunction<? super P, ? extends Optional<? extends S>> next) {
        return new Produced<C, A>(Sources.<S, P, A>pages(
                first, requireNonNull(fetch, "fetch"), requireNonNull(items, "items"), requireNonNull(next, "next")));
    }

    /** 0, 1, 2 and so on, each after a pause that begins when the one before is handled. */
    public static <C> EffectStream<C, Long> ticks(Duration pause) {
        return new Produced<>(Sources.ticks(pause));
    }

    // Elements

    public final <C2 extends C, B extends @Nullable Object> EffectStream<C2, B> map(
            CheckedFunction<? super A, ? extends B> f) {
        requireNonNull(f, "f");
        return new Produced<C2, B>(Operators.<A, B>map(producer, f));
    }

    /** Leaves out the elements that {@code predicate} refuses. */
    public final <C2 extends C> EffectStream<C2, A> filter(CheckedPredicate<? super A> predicate) {
        requireNonNull(predicate, "predicate");
        return new Produced<C2, A>(Operators.<A>filter(producer, predicate));
    }

    /** All the elements of each element's stream, one stream after another. */
    public final <C2 extends C, B extends @Nullable Object> EffectStream<C2, B> flatMap(
            CheckedFunction<? super A, ? extends EffectStream<? super C2, ? extends B>> f) {
        requireNonNull(f, "f");
        return new Produced<C2, B>(
                Operators.<A, B>flatMap(producer, element -> EffectStream.<B>producerOf(f.apply(element))));
    }

    public final <C2 extends C, B extends @Nullable Object> EffectStream<C2, B> mapEffect(
            CheckedFunction<? super A, ? extends Effect<? super C2, ? extends B>> f) {
        requireNonNull(f, "f");
        return new Produced<C2, B>(Operators.<A, B>mapEffect(producer, f));
    }

    /**
     * Like {@link #mapEffect}, and in the same order. It gathers {@code maxConcurrency} elements, runs their effects as
     * {@link Effect#traversePar(Iterable, int, CheckedFunction)} does, hands on their values, and then gathers again.
     */
    public final <C2 extends C, B extends @Nullable Object> EffectStream<C2, B> mapPar(
            int maxConcurrency, CheckedFunction<? super A, ? extends Effect<? super C2, ? extends B>> f) {
        requireNonNull(f, "f");
        requireAtLeast(1, maxConcurrency, "maxConcurrency");
        Fanout fanout = new Fanout();
        return this.<C2>batch(maxConcurrency)
                .<C2, List<B>>mapEffect(window -> fanout.<C2, A, B>all(window, f))
                .<C2, B>flatMap(values -> EffectStream.<C2, B>fromIterable(values));
    }

    /** Runs the effect of {@code f} and keeps the element, unless that effect fails. */
    public final <C2 extends C> EffectStream<C2, A> tap(CheckedFunction<? super A, ? extends Effect<? super C2, ?>> f) {
        requireNonNull(f, "f");
        return this.<C2, A>mapEffect(element -> Effect.<C2, A>succeed(element).<C2>tap(f));
    }

    /** Stops the producer as soon as that many are handled. To the producer and its transaction, that is a success. */
    public final <C2 extends C> EffectStream<C2, A> take(long count) {
        requireAtLeast(0, count, "count");
        return new Produced<C2, A>(Operators.<A>take(producer, count));
    }

    /** Stops the producer at the first element that {@code predicate} refuses, which is left out. */
    public final <C2 extends C> EffectStream<C2, A> takeWhile(CheckedPredicate<? super A> predicate) {
        requireNonNull(predicate, "predicate");
        return new Produced<C2, A>(Operators.<A>takeWhile(producer, predicate));
    }

    public final <C2 extends C> EffectStream<C2, A> drop(long count) {
        requireAtLeast(0, count, "count");
        return new Produced<C2, A>(Operators.<A>drop(producer, count));
    }

    /** What {@link #fold} would have after each element. {@code zero} itself is left out. */
    public final <C2 extends C, B extends @Nullable Object> EffectStream<C2, B> scan(
            B zero, CheckedBiFunction<? super B, ? super A, ? extends B> f) {
        return new Produced<C2, B>(Operators.<A, B>scan(producer, zero, requireNonNull(f, "f")));
    }

    /**
     * Lists of {@code size}. A shorter one comes at the end, before a failure, and where a {@link #within} further up
     * begins or ends, so that each element is handled in its own transaction.
     */
    public final <C2 extends C> EffectStream<C2, List<A>> batch(int size) {
        requireAtLeast(1, size, "size");
        return new Produced<C2, List<A>>(Operators.<A>batch(producer, size));
    }

    // The whole stream

    /** This stream and, once its resources are released, {@code next}. */
    public final <C2 extends C> EffectStream<C2, A> concat(EffectStream<? super C2, ? extends A> next) {
        return new Produced<C2, A>(
                new Concatenation<A>(producer, EffectStream.<A>producerOf(requireNonNull(next, "next"))));
    }

    /** Goes on with another stream after a failure of this one. It sees neither the consumer's failure nor a cancellation. */
    public final <C2 extends C, E extends Exception> EffectStream<C2, A> recoverWith(
            Class<E> type, CheckedFunction<? super E, ? extends EffectStream<? super C2, ? extends A>> f) {
        requireNonNull(type, "type");
        requireNonNull(f, "f");
        return new Produced<C2, A>(
                Operators.<A, E>recover(producer, type, error -> EffectStream.<A>producerOf(f.apply(error))));
    }

    /** Runs {@code finalizer} once this stream has started, however its consumption ends. */
    public final <C2 extends C> EffectStream<C2, A> ensuring(Effect<? super C2, ?> finalizer) {
        requireNonNull(finalizer, "finalizer");
        return EffectStream.<C2, A>enclosed(
                Edge.RESOURCE, consume -> consume.apply(this).<C2>ensuring(finalizer));
    }

    /**
     * Puts an operator of {@link Effect} around the whole consumption: a transaction, a timeout, a log. The consumer runs
     * inside it too, so it shares the transaction, and a {@code retry} hands it the same elements again. The operator sees
     * the consumer's failure, and cannot hide it.
     */
    public final <C2 extends C> EffectStream<C2, A> within(
            CheckedFunction<? super Effect<C, Unit>, ? extends Effect<? super C2, ?>> operator) {
        requireNonNull(operator, "operator");
        return EffectStream.<C2, A>consumedBy(
                consume -> operator.apply(consume.apply(this).<C>widen()));
    }

    /** {@link #within} for a stream that is made only inside the operator. */
    @Internal
    public static <C, A extends @Nullable Object> EffectStream<C, A> consumedBy(
            CheckedFunction<Function<EffectStream<?, ? extends A>, Effect<Object, Unit>>, Effect<?, ?>> operator) {
        return EffectStream.<C, A>enclosed(Edge.WITHIN, operator);
    }

    private static <C, A extends @Nullable Object> EffectStream<C, A> enclosed(
            Edge edge,
            CheckedFunction<Function<EffectStream<?, ? extends A>, Effect<Object, Unit>>, Effect<?, ?>> operator) {
        return new Produced<C, A>(Enclosure.<A>of(
                edge, consume -> operator.apply(stream -> consume.apply(EffectStream.<A>producerOf(stream)))));
    }

    // Consumers

    /** All elements, in memory. */
    public final <C2 extends C> Effect<C2, List<A>> toList() {
        return Effect.<Object, C2, List<A>>gen(Object.class, steps -> {
            List<A> all = new ArrayList<>();
            producer.produce(steps, all::add);
            return Collections.unmodifiableList(all);
        });
    }

    /** Every run starts from the same {@code zero}, so it must not be changed in place. */
    public final <C2 extends C, B extends @Nullable Object> Effect<C2, B> fold(
            B zero, CheckedBiFunction<? super B, ? super A, ? extends B> f) {
        requireNonNull(f, "f");
        return Effect.<Object, C2, B>gen(Object.class, steps -> {
            Operators.Folding<A, B> folding = new Operators.Folding<>(zero, f);
            producer.produce(steps, folding);
            return folding.value;
        });
    }

    /** Runs the effect of each element in order, and keeps no value. */
    public final <C2 extends C> Effect<C2, Unit> forEach(
            CheckedFunction<? super A, ? extends Effect<? super C2, ?>> f) {
        return this.<C2, @Nullable Object>mapEffect(f).<C2, Unit>fold(Unit.INSTANCE, (unit, value) -> unit);
    }

    @Override
    public final String toString() {
        return "EffectStream[not run]";
    }

    @SuppressWarnings("unchecked") // A producer only hands elements out.
    private static <A extends @Nullable Object> Producer<A> producerOf(@Nullable EffectStream<?, ? extends A> stream) {
        return (Producer<A>) requireNonNull(
                        stream, "Null stands in place of an EffectStream. For no elements, use EffectStream.of().")
                .producer;
    }

    private static void requireAtLeast(int least, long value, String name) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
        }
    }

    private static final class Produced<C, A extends @Nullable Object> extends EffectStream<C, A>
            implements Unwritable {
        Produced(Producer<A> producer) {
            super(producer);
        }
    }
}
