package dev.fpspring.stream;

import dev.fpspring.effect.Steps;
import dev.fpspring.function.CheckedConsumer;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of user code that pushes elements: the producer of {@link EffectStream#emitting}, or a Java stream. */
final class Emitter<A extends @Nullable Object> implements Sink<A> {
    private final Thread thread = Thread.currentThread();
    private final Steps<Object> steps;
    private final Watched<A> down;
    private boolean ended;

    Emitter(Steps<Object> steps, Downstream<A> down) {
        this.steps = steps;
        this.down = new Watched<>(element -> {
            steps.throwIfCancelled();
            return down.accept(element);
        });
    }

    void run(CheckedConsumer<Sink<A>> producer) throws Exception {
        try {
            producer.accept(this);
        } catch (Stop stop) {
            if (!down.isOver()) {
                throw stop;
            }
            down.throwIfFailed();
            rethrowFailedClose(stop);
        } catch (Exception error) {
            // Some frameworks wrap what passes through them.
            if (!down.isOver()) {
                throw error;
            }
            down.throwIfFailed();
            if (!isStop(error)) {
                throw error;
            }
        } finally {
            ended = true;
        }
        down.throwIfFailed();
        if (!down.isOver()) {
            // A producer that swallowed its interrupt has given a part, which must not pass for the whole.
            steps.throwIfCancelled();
        }
    }

    private static boolean isStop(Exception error) {
        return Stream.<Throwable>iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(Stop.class::isInstance);
    }

    private static void rethrowFailedClose(Stop stop) throws Exception {
        for (Throwable ofClose : stop.getSuppressed()) {
            if (ofClose instanceof Exception error) {
                throw error;
            }
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void emit(A element) {
        if (thread != Thread.currentThread() || ended) {
            throw new IllegalStateException(
                    "A stream's sink was used "
                            + (thread != Thread.currentThread()
                                    ? "from another thread"
                                    : "after its producer had ended")
                            + ". The producer of emitting must use it on its own thread, before it returns. For other threads, use mapPar or a queue.");
        }
        boolean more;
        try {
            more = !down.isOver() && down.accept(element);
        } catch (Exception remembered) {
            more = false;
        }
        if (!more) {
            throw new Stop();
        }
    }
}
