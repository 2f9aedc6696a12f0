package dev.fpspring.web.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

class MonosTest {

    private final EffectRunner runner =
            EffectRunner.builder().contexts(type -> "context").build();

    @AfterEach
    void close() {
        runner.close();
    }

    @Test
    void valuesGoBothWays() {
        Effect<Object, Integer> effect = Monos.toEffect(Mono.just(21));
        Mono<Integer> mono = Monos.fromEffect(runner, effect.map(n -> n * 2));

        assertThat(mono.block()).isEqualTo(42);
    }

    @Test
    void nullAndEmptyStandForEachOther() {
        assertThat(runner.run(Monos.toEffect(Mono.empty()))).isEqualTo(Result.success(null));
        assertThat(Monos.fromEffect(runner, Effect.succeed(null)).hasElement().block())
                .isFalse();
    }

    @Test
    void aFailureStaysTheSameInstance() {
        IOException failure = new IOException();

        assertThat(runner.run(Monos.toEffect(Mono.error(failure)))).isEqualTo(Result.failure(failure));
        assertThat(Monos.<Object>fromEffect(runner, Effect.fail(failure))
                        .onErrorResume(Mono::just)
                        .block())
                .isSameAs(failure);
    }

    @Test
    void anErrorOfTheRunIsSignalled() {
        AssertionError fatal = new AssertionError();
        Effect<Object, Object> effect = Effect.attempt(() -> {
            throw fatal;
        });

        assertThat(Monos.fromEffect(runner, effect).onErrorResume(Mono::just).block())
                .isSameAs(fatal);
    }

    @Test
    void eachSubscriptionIsOneRunWithTheContext() {
        AtomicInteger runs = new AtomicInteger();
        Mono<String> mono =
                Monos.fromEffect(runner, String.class, Effect.using(context -> context + runs.incrementAndGet()));

        assertThat(runs).hasValue(0);
        assertThat(mono.repeat(1).collectList().block()).containsExactly("context1", "context2");
    }

    @Test
    void aTimeoutCancelsTheSubscription() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Effect<Object, Object> effect = Monos.toEffect(Mono.never().doOnCancel(() -> cancelled.set(true)));

        assertThatThrownBy(runner.run(effect.timeout(Duration.ofMillis(200)))::getOrThrow)
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(cancelled).isTrue();
    }

    @Test
    void cancellingTheSubscriptionCancelsTheRunAndItsFinalizerRuns() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch finalized = new CountDownLatch(1);
        Effect<Object, Object> effect =
                Effect.perform(started::countDown).then(Effect.never()).ensuring(Effect.perform(finalized::countDown));

        Disposable subscription = Monos.fromEffect(runner, effect).subscribe();
        assertThat(started.await(30, TimeUnit.SECONDS)).isTrue();
        subscription.dispose();

        assertThat(finalized.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aMonoInsideAnEffectSeesTheContextOfTheOuterSubscriber() {
        Effect<Object, String> effect =
                Monos.toEffect(Mono.deferContextual(context -> Mono.just(context.<String>get("tenant"))));

        assertThat(Monos.fromEffect(runner, effect)
                        .contextWrite(Context.of("tenant", "acme"))
                        .block())
                .isEqualTo("acme");
    }
}
