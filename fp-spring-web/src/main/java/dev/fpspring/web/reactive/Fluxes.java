package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.stream.Sink;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import reactor.core.Exceptions;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Signal;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/** Converts between {@link EffectStream} and a {@link Publisher}. Demand and cancellation cross in both directions. */
public final class Fluxes {
    private static final int PREFETCH = 16;

    private Fluxes() {}

    /** Subscribes on each run, and asks for at most 16 elements ahead. The subscription is cancelled when the consumption ends. */
    public static <C, A> EffectStream<C, A> toStream(Publisher<? extends A> publisher) {
        requireNonNull(publisher, "publisher");
        return EffectStream.<C, Optional<ContextView>>fromEffect(
                        Effect.usingRun(run -> run.value(SubscribedRun.SUBSCRIBER_CONTEXT)))
                .flatMap(outer -> EffectStream.<Object, C, A>emitting(
                        Object.class,
                        (context, sink) -> drain(
                                Flux.<A>from(publisher).contextWrite(ReactorContexts.capture(outer.orElse(null))),
                                sink)));
    }

    /** Runs the stream for each subscriber, on a thread of its own that waits while there is no demand. A null element is an error. */
    public static <C, A> Flux<A> fromStream(
            EffectRunner runner, Class<C> contextType, EffectStream<? super C, A> stream) {
        requireNonNull(runner, "runner");
        requireNonNull(stream, "stream");
        return Fluxes.<C, A>run(runner, contextType, stream, UnaryOperator.identity());
    }

    /** Like {@link #fromStream(EffectRunner, Class, EffectStream)}, for a stream that needs no context. */
    public static <A> Flux<A> fromStream(EffectRunner runner, EffectStream<Object, A> stream) {
        return fromStream(runner, Object.class, stream);
    }

    static <C, A> Flux<A> run(
            EffectRunner runner,
            Class<C> contextType,
            EffectStream<? super C, A> stream,
            UnaryOperator<Effect<C, Unit>> around) {
        return Flux.create(sink -> {
            Semaphore asked = new Semaphore(0);
            sink.onRequest(count -> {
                if (asked.availablePermits() == 0) {
                    asked.release();
                }
            });
            Effect<C, Unit> sending = stream.<C, Unit>fold(Unit.INSTANCE, (unit, element) -> {
                requireNonNull(element, "A stream that becomes a Publisher cannot hold null");
                while (sink.requestedFromDownstream() == 0) {
                    asked.acquire();
                }
                sink.next(element);
                return unit;
            });
            sink.onCancel(Monos.run(contextType, around.apply(sending), runner::runApart, UnaryOperator.identity())
                    .subscribe(null, sink::error, sink::complete, Context.of(sink.contextView())));
        });
    }

    private static <A> void drain(Flux<A> flux, Sink<A> sink) throws Exception {
        BlockingQueue<Signal<A>> signals = new LinkedBlockingQueue<>();
        BaseSubscriber<A> subscriber = new BaseSubscriber<>() {
            @Override
            protected void hookOnSubscribe(Subscription subscription) {
                request(PREFETCH);
            }

            @Override
            protected void hookOnNext(A element) {
                signals.add(Signal.next(element));
            }

            @Override
            protected void hookOnError(Throwable error) {
                signals.add(Signal.error(error));
            }

            @Override
            protected void hookOnComplete() {
                signals.add(Signal.complete());
            }
        };
        try {
            flux.subscribe(subscriber);
            Signal<A> signal = signals.take();
            for (; signal.isOnNext(); signal = signals.take()) {
                sink.emit(requireNonNull(signal.get()));
                subscriber.request(1);
            }
            Throwable error = signal.getThrowable();
            if (error != null) {
                throw error instanceof Exception failure ? failure : Exceptions.propagate(error);
            }
        } finally {
            subscriber.dispose();
        }
    }
}
