package dev.fpspring.stream;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Run;
import dev.fpspring.effect.Steps;
import dev.fpspring.function.CheckedFunction;
import java.time.Duration;
import java.util.Collection;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The producers that start a stream. */
final class Sources {
    private Sources() {}

    /** Whether the consumer wants more. */
    @CanIgnoreReturnValue
    static <A extends @Nullable Object> boolean drain(
            Iterable<? extends A> items, Steps<Object> steps, Downstream<A> down) throws Exception {
        Iterator<? extends A> iterator = items.iterator();
        while (iterator.hasNext()) {
            steps.throwIfCancelled();
            if (!down.accept(iterator.next())) {
                return false;
            }
        }
        if (!(items instanceof Collection<?>)) {
            // An iterator that ends at an interrupt has given a part, which must not pass for the whole.
            steps.throwIfCancelled();
        }
        return true;
    }

    /** Opening is not shielded as a resource's is, because it is often the query itself. */
    static <A extends @Nullable Object> Producer<A> javaStream(Effect<?, ? extends Stream<? extends A>> open) {
        return (steps, down) -> {
            Stream<? extends A> items = requireNonNull(
                    Producer.<Stream<? extends A>>bind(steps, steps.context(), open),
                    "The effect gave null, not a Stream");
            Run.Registration closing = () -> {
                Run.Registration shield = steps.uncancellable();
                try (shield) {
                    items.close();
                }
            };
            try (closing) {
                // It pushes, because its iterator would hold all that a flatMap makes of one element.
                new Emitter<A>(steps, down).run(sink -> items.sequential().forEachOrdered(sink::emit));
            }
        };
    }

    static <S extends @Nullable Object, P, A extends @Nullable Object> Producer<A> pages(
            S first,
            CheckedFunction<? super S, ? extends Effect<?, ? extends P>> fetch,
            CheckedFunction<? super P, ? extends Iterable<? extends A>> items,
            CheckedFunction<? super P, ? extends Optional<? extends S>> next) {
        return (steps, down) -> {
            S cursor = first;
            while (true) {
                P page = Producer.<P>bind(steps, steps.context(), fetch.apply(cursor));
                Optional<? extends S> following =
                        Sources.<A>drain(items.apply(page), steps, down) ? next.apply(page) : Optional.empty();
                if (following.isEmpty()) {
                    return;
                }
                cursor = following.get();
            }
        };
    }

    static Producer<Long> ticks(Duration pause) {
        Effect<Object, Unit> sleep = Effect.sleep(pause);
        return (steps, down) -> {
            long tick = 0;
            do {
                steps.bind(sleep);
            } while (down.accept(tick++));
        };
    }
}
