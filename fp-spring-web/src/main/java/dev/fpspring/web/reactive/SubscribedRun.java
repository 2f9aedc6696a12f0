package dev.fpspring.web.reactive;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.RunHandle;
import dev.fpspring.effect.RunKey;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.MonoSink;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.ContextView;

/** The run behind one subscription. */
final class SubscribedRun<A> {

    static final RunKey<ContextView> SUBSCRIBER_CONTEXT = RunKey.of("the subscriber's context");

    private static final Logger LOGGER = LoggerFactory.getLogger(Monos.class);

    private final MonoSink<A> sink;
    private final UnaryOperator<Exception> ifRefused;
    private volatile boolean started;
    private volatile boolean cancelled;

    /** @param ifRefused gives the error to signal if the executor does not take the run */
    SubscribedRun(MonoSink<A> sink, UnaryOperator<Exception> ifRefused) {
        this.sink = sink;
        this.ifRefused = ifRefused;
    }

    <C> void start(
            BiFunction<Class<C>, Effect<C, A>, RunHandle<A>> starter,
            Class<C> contextType,
            Effect<? super C, A> effect,
            ContextView threadLocals) {
        Effect<C, A> work = effect.<C, ContextView>scoped(SUBSCRIBER_CONTEXT, sink.contextView())
                .around(rest -> {
                    // An executor that is full may run a task on the thread that offers it.
                    if (Schedulers.isInNonBlockingThread()) {
                        throw new RejectedExecutionException("The executor would run an effect on the event loop");
                    }
                    started = true;
                    return ReactorContexts.callIn(threadLocals, rest);
                });
        RunHandle<A> handle = starter.apply(contextType, work);
        sink.onCancel(() -> {
            cancelled = true;
            handle.cancel(new EffectCancelledException("The subscriber cancelled, or the client went away", null));
        });
        CompletionStage<?> unused = handle.completion().whenComplete((result, fatal) -> {
            if (fatal != null) {
                fail(Objects.requireNonNullElse(fatal.getCause(), fatal));
            } else if (result instanceof Result.Failure<A> failure) {
                boolean refused = !started && failure.error() instanceof RejectedExecutionException;
                fail(refused ? ifRefused.apply(failure.error()) : failure.error());
            } else {
                sink.success(result.getOrThrow());
            }
        });
    }

    private void fail(Throwable failure) {
        if (!cancelled) {
            sink.error(failure);
        } else if (failure instanceof EffectCancelledException) {
            LOGGER.debug("A run was cancelled by its subscriber", failure);
        } else {
            LOGGER.warn("A run failed after its subscriber had cancelled", failure);
        }
    }
}
