package dev.fpspring.webtests;

import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.web.reactive.Monos;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Handlers that show where and how WebFlux runs an effect. */
@RestController
class Runs {

    final CountDownLatch started = new CountDownLatch(1);
    final CompletableFuture<Result<?>> released = new CompletableFuture<>();

    @GetMapping("/loop/effect")
    Effect<Object, Boolean> effect() {
        return Effect.attempt(Schedulers::isInNonBlockingThread);
    }

    @GetMapping("/loop/reader")
    Reader<Object, Boolean> reader() {
        return nothing -> Schedulers.isInNonBlockingThread();
    }

    @GetMapping("/loop/later")
    Mono<Result<Effect<Object, Boolean>>> later() {
        return Mono.delay(Duration.ofMillis(1)).map(tick -> Result.success(effect()));
    }

    @GetMapping("/forever")
    Effect<Object, Unit> forever() {
        return Effect.bracket(
                Effect.perform(started::countDown),
                resource -> Effect.never(),
                (resource, outcome) -> Effect.perform(() -> released.complete(outcome)));
    }

    @GetMapping("/who")
    Effect<Object, String> who() {
        Effect<Object, String> name = Effect.attempt(
                () -> SecurityContextHolder.getContext().getAuthentication().getName());
        Effect<Object, String> reactiveName = Monos.toEffect(ReactiveSecurityContextHolder.getContext()
                .map(security -> security.getAuthentication().getName()));
        Effect<Object, Locale> locale = Effect.attempt(LocaleContextHolder::getLocale);
        return Effect.zipPar(name, reactiveName, locale, (a, b, c) -> a + " " + b + " " + c)
                .logEntryExit("who");
    }

    @GetMapping("/anyone")
    Effect<Object, Boolean> anyone() {
        return Effect.attempt(() -> SecurityContextHolder.getContext().getAuthentication() != null);
    }

    @GetMapping("/plain/events")
    Flux<ServerSentEvent<String>> plainEvents() {
        return Flux.just(ServerSentEvent.builder("tick").build());
    }

    @GetMapping("/wrapped/events")
    Effect<Object, Flux<ServerSentEvent<String>>> wrappedEvents() {
        return Effect.attempt(this::plainEvents);
    }
}
