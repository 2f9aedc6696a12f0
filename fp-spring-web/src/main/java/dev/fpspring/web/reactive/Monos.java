package dev.fpspring.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Converts between {@link Effect} and {@link Mono}. Cancellation and Reactor's context cross in both directions. */
public final class Monos {

    private Monos() {}

    /**
     * Subscribes on each run and waits. An empty {@code Mono} gives null, and its error is the failure. Cancelling the
     * run cancels the subscription. The {@code Mono} sees the run's observation and security context.
     */
    public static <C, A> Effect<C, A> toEffect(Mono<? extends A> mono) {
        requireNonNull(mono, "mono");
        return Effect.<C, Optional<ContextView>>usingRun(run -> run.value(SubscribedRun.SUBSCRIBER_CONTEXT))
                .flatMap(outer ->
                        Effect.<C, A>fromFuture(() -> mono.contextWrite(ReactorContexts.capture(outer.orElse(null)))
                                .toFuture()));
    }

    /**
     * Runs the effect on the runner's executor for each subscriber, never on an event loop. Null gives an empty
     * {@code Mono}. Cancelling the subscription cancels the run, whose finalizers then run.
     */
    public static <C, A> Mono<A> fromEffect(EffectRunner runner, Class<C> contextType, Effect<? super C, A> effect) {
        return Monos.<C, A>run(contextType, effect, runner::runAsync, UnaryOperator.identity());
    }

    /** Like {@link #fromEffect(EffectRunner, Class, Effect)}, for an effect that needs no context. */
    public static <A> Mono<A> fromEffect(EffectRunner runner, Effect<Object, A> effect) {
        return fromEffect(runner, Object.class, effect);
    }

    /** Runs for a request: in its locale, and with a 503 if the executor has no room. */
    static <A> Mono<A> serve(EffectRunner runner, ServerWebExchange exchange, Effect<Object, A> effect) {
        return Monos.<Object, A>run(
                Object.class,
                localised(exchange, effect),
                runner::runAsync,
                refused -> new ErrorResponseException(HttpStatus.SERVICE_UNAVAILABLE, refused));
    }

    static <A> Effect<Object, A> localised(ServerWebExchange exchange, Effect<Object, A> effect) {
        return effect.around(rest -> {
            LocaleContext own = LocaleContextHolder.getLocaleContext();
            LocaleContextHolder.setLocaleContext(exchange.getLocaleContext());
            try {
                return rest.call();
            } finally {
                LocaleContextHolder.setLocaleContext(own);
            }
        });
    }

    static <C, A> Mono<A> run(
            Class<C> contextType,
            Effect<? super C, A> effect,
            BiFunction<Class<C>, Effect<C, A>, RunHandle<A>> starter,
            UnaryOperator<Exception> ifRefused) {
        requireNonNull(effect, "effect");
        return Mono.deferContextual(ReactorContexts::withSecurity)
                .flatMap(context -> Mono.create(
                        sink -> new SubscribedRun<A>(sink, ifRefused).start(starter, contextType, effect, context)));
    }
}
