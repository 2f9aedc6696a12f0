package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.function.CheckedFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link Effect#traverse(Iterable, CheckedFunction)} and {@link Effect#traversePar(Iterable, int, CheckedFunction)}. */
final class Traversed<C, A extends @Nullable Object, B extends @Nullable Object> extends Step<C, List<B>> {

    private final @Nullable Object[] items;
    private final int maxConcurrency;
    /** Null if it is sequential. */
    private final @Nullable Place place;

    private final CheckedFunction<? super A, ? extends Effect<?, ?>> f;

    Traversed(Iterable<? extends A> items, int maxConcurrency, CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        this(items, maxConcurrency, f, null);
    }

    Traversed(
            Iterable<? extends A> items,
            int maxConcurrency,
            CheckedFunction<? super A, ? extends Effect<?, ?>> f,
            @Nullable Place known) {
        if (maxConcurrency < 1) {
            throw new IllegalArgumentException("maxConcurrency must be at least 1, but is " + maxConcurrency);
        }
        this.items = snapshot(items);
        this.maxConcurrency = Math.min(maxConcurrency, this.items.length);
        this.place = this.maxConcurrency <= 1 ? null : known != null ? known : Place.ofCaller();
        this.f = Place.noted(requireNonNull(f, "f"));
    }

    /** The values of a map, with their keys kept in order. */
    static <C, K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
            Effect<C, Map<K, B>> values(
                    Map<? extends K, ? extends A> items,
                    int maxConcurrency,
                    CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        Map<K, A> copy = new LinkedHashMap<>(items);
        return new Traversed<C, A, B>(copy.values(), maxConcurrency, f).map(values -> {
            Map<K, B> results = new LinkedHashMap<>();
            for (K key : copy.keySet()) {
                results.put(key, values.get(results.size()));
            }
            // Not behind an unmodifiable view, which Jackson's default typing reads back with its type id as an entry.
            return results;
        });
    }

    static <C, A extends @Nullable Object, B extends @Nullable Object>
            Effect<C, Either<NonEmptyList<Exception>, List<B>>> collectingFailures(
                    Iterable<? extends A> items, CheckedFunction<? super A, ? extends Effect<?, ?>> f) {
        return new Traversed<C, A, Result<B>>(items, 1, item -> new Chained<C, A, B>(succeed(item), f).result())
                .map(results -> {
                    List<Exception> errors = new ArrayList<>();
                    for (Result<B> result : results) {
                        if (result instanceof Result.Failure<B> failure) {
                            errors.add(failure.error());
                        }
                    }
                    return errors.isEmpty()
                            ? Either.right(Result.<B>sequence(results).getOrThrow())
                            : Either.left(new NonEmptyList<>(errors));
                });
    }

    static @Nullable Object[] snapshot(Iterable<?> items) {
        if (items instanceof Collection<?> collection) {
            return collection.toArray();
        }
        List<@Nullable Object> copy = new ArrayList<>();
        items.forEach(copy::add);
        return copy.toArray();
    }

    private Effect<?, ?> effectAt(int index) throws Exception {
        return Missing.returned(f.apply(Unchecked.<A>cast(items[index])), f);
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) throws Exception {
        if (place != null) {
            Confinement confinement = fiber.scope.confinement();
            if (confinement == null) {
                return Branches.all(fiber, place, items.length, maxConcurrency, this::effectAt);
            }
            confinement.report(fiber.scope.telemetry(), place);
        }
        return items.length == 0
                ? Collections.unmodifiableList(Arrays.asList(items))
                : fiber.jump(new InOrder(effectAt(0)));
    }

    @Override
    @Nullable
    Object origin() {
        return place == null ? f : null;
    }

    private final class InOrder extends Frame<C, List<B>> {

        private final @Nullable Object[] values = new Object[items.length];
        private int index;

        InOrder(Effect<?, ?> first) {
            super(first);
        }

        @Override
        @Nullable
        Object resume(@Nullable Object outcome, Fiber fiber) throws Exception {
            while (!(outcome instanceof Failed)) {
                values[index++] = outcome;
                if (index == values.length) {
                    return Collections.unmodifiableList(Arrays.asList(values));
                }
                fiber.throwIfCancelled();
                outcome = Interpreter.shortcut(effectAt(index), fiber);
                if (outcome == Fiber.JUMP) {
                    return repeatWith(fiber.next, fiber);
                }
            }
            return ((Failed) outcome).through(place == null ? f : place);
        }
    }
}
