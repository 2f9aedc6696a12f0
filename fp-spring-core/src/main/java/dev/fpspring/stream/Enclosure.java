package dev.fpspring.stream;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Steps;
import dev.fpspring.function.CheckedFunction;
import dev.fpspring.stream.Downstream.Edge;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an operator of {@link Effect} around a consumption, which that operator may run several times. */
final class Enclosure<A extends @Nullable Object> {
    private final Edge edge;
    private final Watched<A> down;
    private @Nullable Exception lastFailure;
    private boolean refused;

    private Enclosure(Edge edge, Downstream<A> down) {
        this.edge = edge;
        this.down = new Watched<>(down);
    }

    /** {@code operator} is given the way to consume a producer, and makes the effect to run. */
    static <A extends @Nullable Object> Producer<A> of(
            Edge edge, CheckedFunction<Function<Producer<A>, Effect<Object, Unit>>, Effect<?, ?>> operator) {
        return (steps, down) -> {
            if (edge == Edge.RESOURCE || down.flush(edge)) {
                new Enclosure<A>(edge, down).run(steps, operator);
            }
        };
    }

    private void run(
            Steps<Object> steps, CheckedFunction<Function<Producer<A>, Effect<Object, Unit>>, Effect<?, ?>> operator)
            throws Exception {
        try {
            Producer.bind(
                    steps,
                    steps.context(),
                    operator.apply(source -> Operators.<A>consuming((inner, same) -> attempt(source, inner), down)));
        } catch (Stop stop) {
            if (!refused) {
                throw stop;
            }
        }
        if (refused) {
            throw lastFailure != null
                    ? lastFailure
                    : new IllegalStateException(
                            "The operator of within ran a stream again after its consumer had stopped, as a repeat does, or a retry after a failed commit."
                                    + " Retry the effect that consumes the stream, and repeat with ticks and flatMap.");
        }
        down.throwIfFailed();
    }

    private void attempt(Producer<A> source, Steps<Object> steps) throws Exception {
        down.forgetFailure();
        if (down.isOver()) {
            // An attempt with no elements would succeed, and hide that the work of the one before was rolled back.
            refused = true;
            throw new Stop();
        }
        lastFailure = null;
        try {
            produceAndFlush(source, steps);
        } catch (Exception error) {
            lastFailure = error;
            throw error;
        }
    }

    private void produceAndFlush(Producer<A> source, Steps<Object> steps) throws Exception {
        try {
            source.produce(steps, down);
        } catch (Exception error) {
            // After a timeout of within, the stream may go on. Any other cancellation ends the consumer too.
            throw edge == Edge.WITHIN || !steps.isCancelled() ? Batches.after(error, () -> down.flush(edge)) : error;
        }
        down.flush(edge);
    }
}
