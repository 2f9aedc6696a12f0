package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.RunHandle;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

interface ResilienceContract extends CatalogFixture {

    @Test
    default void aRetryRunsTheEffectAgainAndEndsInTheLastFailure() {
        AtomicInteger attempts = new AtomicInteger();
        Effect<Object, Integer> attempt = Effect.attempt(attempts::incrementAndGet);

        assertThat(run(catalog().retried(attempt.filter(n -> n == 3, n -> new IOException()))))
                .isEqualTo(Result.success(3));
        assertThat(failureOf(run(
                        catalog().retried(attempt.flatMap(n -> Effect.fail(new IOException("attempt " + n)))))))
                .isInstanceOf(IOException.class)
                .hasMessage("attempt 6");
    }

    @Test
    default void aLeftIsRetriedAndTheLastOneComesBack() {
        AtomicInteger attempts = new AtomicInteger();

        assertThat(catalog().retriedEither(() -> Either.left("attempt " + attempts.incrementAndGet())))
                .isEqualTo(Either.left("attempt 3"));
    }

    @Test
    default void aTimeoutEndsTheBackoffOfARetry() {
        for (Effect<Object, String> body :
                List.<Effect<Object, String>>of(Effect.fail(new IOException()), Effect.never())) {
            assertThat(failureOf(run(catalog().retriedSlowly(body).timeout(Duration.ofMillis(50)))))
                    .isInstanceOf(EffectTimeoutException.class);
            assertThat(Thread.interrupted()).isFalse();
        }
    }

    @Test
    default void aConcurrencyLimitIsHeldUntilTheRunEnds() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        RunHandle<Object> holder = catalog()
                .oneAtATime(Effect.perform(entered::countDown).then(Effect.never()))
                .runAsync(Unit.INSTANCE);
        entered.await();

        assertThat(failureOf(run(catalog().oneAtATime(mustNotRun()).timeout(Duration.ofMillis(50)))))
                .isInstanceOf(EffectTimeoutException.class);

        holder.cancel();
        assertThat(holder.await().isSuccess()).isFalse();
        assertThat(run(catalog().oneAtATime(Effect.succeed(1)))).isEqualTo(Result.success(1));
    }

    @Test
    default void failedRunsOpenACircuitBreaker() {
        CircuitBreakerConfig afterTwo =
                CircuitBreakerConfig.custom().slidingWindowSize(2).build();
        application().getBean(CircuitBreakerRegistry.class).circuitBreaker("broken", afterTwo);
        Effect<Object, String> failing = catalog().broken(Effect.fail(new IOException()));

        assertThat(failureOf(run(failing))).isInstanceOf(IOException.class);
        assertThat(failureOf(run(failing))).isInstanceOf(IOException.class);
        assertThat(failureOf(run(catalog().broken(mustNotRun())))).isInstanceOf(CallNotPermittedException.class);
    }

    @Test
    default void theEffectOfAFallbackRunsAndOuterAdviceSeesItsValue() {
        signIn("ann", "USER");

        assertThat(run(catalog().withFallback(Effect.fail(new IOException("outage")))))
                .isEqualTo(Result.success("fallback for outage"));
    }
}
