package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Steps;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.twin.Carriers;
import dev.fpspring.twin.Opener;
import dev.fpspring.twin.Wrapper;
import dev.fpspring.web.handler.FailedRequest;
import dev.fpspring.web.handler.OpenStreams;
import dev.fpspring.web.handler.WrappedHandlers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxOperator;
import reactor.core.publisher.Mono;

/** Stands first among WebFlux's result handlers: opens a wrapper, and hands its value to the others. */
@Internal
public final class WrapperResultHandler implements HandlerResultHandler, PriorityOrdered {

    private final WrappedHandlers handlers;
    private final EffectRunner runner;
    private final OpenStreams streams;
    private final Supplier<List<HandlerResultHandler>> others;
    private final LateWrappers lateWrappers = new LateWrappers();

    public WrapperResultHandler(
            WrappedHandlers handlers,
            EffectRunner runner,
            OpenStreams streams,
            ObjectProvider<HandlerResultHandler> all) {
        this.streams = streams;
        this.handlers = handlers;
        this.runner = runner;
        this.others = SingletonSupplier.of(() -> all.orderedStream().toList());
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(HandlerResult result) {
        return result.getHandler() instanceof HandlerMethod
                && !(result instanceof HandedOver)
                && (Wrapper.in(result.getReturnValue()) != null
                        || handlers.declaredOpener(result.getReturnTypeSource()) != null
                        || lateWrappers.mayArriveIn(result));
    }

    @Override
    public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
        MethodParameter returnType = result.getReturnTypeSource();
        Opener declared = handlers.declaredOpener(returnType);
        Opener opener = declared != null ? declared : handlers.undeclaredOpener(returnType);
        Object returned = result.getReturnValue();
        if (declared == null && Wrapper.in(returned) == null) {
            // A plain handler, until its later value shows otherwise.
            Object watched = opener.open(returned, new ExchangeRunner(exchange, null));
            return handOver(
                    exchange, new HandedOver(result.getHandler(), watched, returnType, result.getBindingContext()));
        }
        exchange.getAttributes().put(FailedRequest.AS_PROBLEM_ATTRIBUTE, true);
        return open(exchange, returned, running -> opener.open(returned, running))
                .doOnError(failure -> forgetResponseStatus(exchange, returnType))
                .flatMap(value -> value.isEmpty() && isAnswered(exchange, returnType)
                        ? Mono.empty()
                        : handOver(
                                exchange,
                                new HandedOver(
                                        result.getHandler(),
                                        value.orElse(null),
                                        plainReturnType(opener, returnType, value.orElse(null)),
                                        result.getBindingContext())));
    }

    private static MethodParameter plainReturnType(Opener opener, MethodParameter declared, @Nullable Object value) {
        return value != null && Carriers.KNOWN.contentOf(value) instanceof StreamFlux
                ? opener.streamReturnType(declared, Flux.class, value.getClass())
                : opener.plainReturnType(declared, null);
    }

    /** Only a value that holds an effect leaves the current thread. */
    private Mono<Optional<Object>> open(
            ServerWebExchange exchange, @Nullable Object value, Function<Opener.Runner, @Nullable Object> opening) {
        Wrapper unfinished = Wrapper.unfinishedIn(value);
        if (unfinished != null && unfinished.isLazy() && unfinished != Wrapper.STREAM) {
            return Monos.serve(
                    runner,
                    exchange,
                    Effect.gen(
                            Object.class,
                            steps -> Optional.ofNullable(opening.apply(new ExchangeRunner(exchange, steps)))));
        }
        return Mono.fromCallable(() -> Optional.ofNullable(opening.apply(new ExchangeRunner(exchange, null))));
    }

    private Mono<Void> handOver(ServerWebExchange exchange, HandlerResult plain) {
        for (HandlerResultHandler handler : others.get()) {
            if (handler.supports(plain)) {
                return handler.handleResult(exchange, plain);
            }
        }
        return Mono.error(new IllegalStateException("No HandlerResultHandler takes the " + plain.getReturnType()
                + " of " + WrappedHandlers.place(plain.getReturnTypeSource())));
    }

    /** The cases in which WebFlux takes a plain handler's null to mean that the response is complete. */
    private static boolean isAnswered(ServerWebExchange exchange, MethodParameter returnType) {
        return exchange.isNotModified()
                || hasResponseStatus(returnType)
                || Arrays.stream(returnType.getExecutable().getParameterTypes())
                        .anyMatch(type -> ServerHttpResponse.class.isAssignableFrom(type)
                                || ServerWebExchange.class.isAssignableFrom(type));
    }

    /** WebFlux applied {@code @ResponseStatus} when the method returned. The plain twin threw before that. */
    private static void forgetResponseStatus(ServerWebExchange exchange, MethodParameter returnType) {
        if (hasResponseStatus(returnType)) {
            exchange.getResponse().setStatusCode(null);
        }
    }

    private static boolean hasResponseStatus(MethodParameter returnType) {
        return returnType.hasMethodAnnotation(ResponseStatus.class)
                || AnnotatedElementUtils.hasAnnotation(returnType.getContainingClass(), ResponseStatus.class);
    }

    private final class ExchangeRunner implements Opener.Runner {

        private final ServerWebExchange exchange;
        private final @Nullable Steps<Object> steps;

        ExchangeRunner(ServerWebExchange exchange, @Nullable Steps<Object> steps) {
            this.exchange = exchange;
            this.steps = steps;
        }

        @Override
        public @Nullable Object run(Effect<Object, ?> effect) {
            return requireNonNull(steps).bind(effect);
        }

        @Override
        public Object stream(EffectStream<Object, ?> stream) {
            return new StreamFlux<>(AbortedStreams.watch(
                    Fluxes.run(
                            runner, Object.class, stream, sending -> streams.admit(Monos.localised(exchange, sending))),
                    exchange,
                    String.valueOf(exchange.<Object>getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE))));
        }

        @Override
        public boolean isLater(Object value) {
            return LateWrappers.isOneLaterValue(value);
        }

        @Override
        public Object later(Object pending, Opener inner) {
            ReactiveAdapter adapter = LateWrappers.adapterOf(pending.getClass());
            if (adapter == null) {
                throw new IllegalStateException("WebFlux cannot wait for a "
                        + pending.getClass().getName() + ". Return a Mono or a CompletableFuture.");
            }
            // WebFlux picks its adapter by the value, and a Mono keeps the context and the cancellation.
            return Mono.from(adapter.toPublisher(pending))
                    .flatMap(value -> {
                        if (Wrapper.in(value) != null) {
                            exchange.getAttributes().put(FailedRequest.AS_PROBLEM_ATTRIBUTE, true);
                        }
                        return open(exchange, value, running -> inner.open(value, running));
                    })
                    .flatMap(Mono::justOrEmpty);
        }
    }

    /** Tells a result of ours, which a decorator around this handler would otherwise bring back to it. */
    private static final class HandedOver extends HandlerResult {
        HandedOver(Object handler, @Nullable Object value, MethodParameter returnType, BindingContext binding) {
            super(handler, value, returnType, binding);
        }
    }

    /** Tells the flux of a stream from one that a handler made itself. */
    private static final class StreamFlux<A> extends FluxOperator<A, A> {
        StreamFlux(Flux<A> source) {
            super(source);
        }

        @Override
        public void subscribe(CoreSubscriber<? super A> subscriber) {
            source.subscribe(subscriber);
        }
    }
}
