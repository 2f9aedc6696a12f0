package dev.fpspring.resilience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.bulkhead.BulkheadConfig;
import io.github.resilience4j.bulkhead.BulkheadFullException;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import io.github.resilience4j.ratelimiter.RequestNotPermitted;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class GuardedTest {

    private static final Duration SHORT = Duration.ofMillis(20);
    private static final Duration LONG = Duration.ofHours(1);

    private final CircuitBreaker breaker = CircuitBreaker.of(
            "stock",
            CircuitBreakerConfig.custom()
                    .slidingWindowSize(2)
                    .permittedNumberOfCallsInHalfOpenState(1)
                    .waitDurationInOpenState(LONG)
                    .build());

    private static Exception failureOf(Effect<Object, ?> effect) {
        return effect.run(Unit.INSTANCE).fold(error -> error, value -> {
            throw new AssertionError("It succeeded");
        });
    }

    private static Bulkhead bulkhead(int permits, Duration wait) {
        return Bulkhead.of(
                "stock",
                BulkheadConfig.custom()
                        .maxConcurrentCalls(permits)
                        .maxWaitDuration(wait)
                        .build());
    }

    private static RateLimiter oneAnHour(Duration wait) {
        return RateLimiter.of(
                "stock",
                RateLimiterConfig.custom()
                        .limitForPeriod(1)
                        .limitRefreshPeriod(LONG)
                        .timeoutDuration(wait)
                        .build());
    }

    @Test
    void faultsAndInnerTimeoutsOpenTheBreaker() {
        assertThat(failureOf(Guarded.byBreaker(breaker, Effect.fail(new IOException()))))
                .isInstanceOf(IOException.class);
        assertThat(failureOf(Guarded.byBreaker(breaker, Effect.never().timeout(SHORT))))
                .isInstanceOf(EffectTimeoutException.class);

        Exception refusal = failureOf(Guarded.byBreaker(breaker, Effect.unit()));
        assertThat(refusal).isInstanceOf(CallNotPermittedException.class);
        assertThat(Refusals.retryAfter(refusal)).isEqualTo(LONG);
    }

    @Test
    void anInnerTimeoutIsAFaultEvenIfTheWorkHangsOnUntilItIsCancelledFromOutside() {
        CountDownLatch timedOut = new CountDownLatch(1);
        Semaphore cancelled = new Semaphore(0);
        Effect<Object, Unit> hanging = Effect.usingRun(run -> {
            run.onCancel(timedOut::countDown);
            cancelled.acquireUninterruptibly();
            throw new IOException();
        });
        Effect<Object, Unit> guarded = Guarded.byBreaker(
                breaker, Effect.gen(Object.class, steps -> steps.bind(hanging.timeout(Duration.ofMillis(200)))));
        Effect<Object, Unit> caller = Effect.gen(Object.class, steps -> {
            steps.onCancel(cancelled::release);
            return steps.bind(guarded);
        });

        assertThat(failureOf(Effect.zipPar(
                        caller,
                        Effect.perform(timedOut::await).then(Effect.fail(new IllegalStateException())),
                        (a, b) -> a)))
                .isInstanceOf(IllegalStateException.class);
        assertThat(breaker.getMetrics().getNumberOfFailedCalls()).isEqualTo(1);
    }

    @Test
    void aDomainExceptionIsAnAnswer() {
        Exception answer = new ValidationException(NonEmptyList.of(Violation.of("no", "no")));
        assertThat(failureOf(Guarded.byBreaker(breaker, Effect.fail(answer)))).isSameAs(answer);
        assertThat(breaker.getMetrics().getNumberOfSuccessfulCalls()).isEqualTo(1);
    }

    @Test
    void aCancellationOrAnErrorRecordsNothingAndGivesTheTrialPermitBack() {
        breaker.transitionToOpenState();
        breaker.transitionToHalfOpenState();
        CountDownLatch started = new CountDownLatch(1);
        Effect<Object, Object> hanging =
                Guarded.byBreaker(breaker, Effect.perform(started::countDown).then(Effect.never()));

        assertThat(failureOf(Effect.zipPar(
                        hanging, Effect.perform(started::await).then(Effect.fail(new IOException())), (a, b) -> a)))
                .isInstanceOf(IOException.class);
        assertThat(failureOf(hanging.timeout(SHORT))).isInstanceOf(EffectTimeoutException.class);
        assertThatThrownBy(() -> Guarded.byBreaker(breaker, Effect.attempt(() -> {
                            throw new AssertionError("bug");
                        }))
                        .run(Unit.INSTANCE))
                .hasMessage("bug");

        assertThat(breaker.getMetrics().getNumberOfBufferedCalls()).isZero();
        assertThat(Guarded.byBreaker(breaker, Effect.succeed(1)).run(Unit.INSTANCE))
                .isEqualTo(Result.success(1));
        assertThat(breaker.getState()).isEqualTo(CircuitBreaker.State.CLOSED);
    }

    @Test
    void aFullBulkheadRefusesOrWaitsUntilItIsCancelled() {
        Bulkhead impatient = bulkhead(1, Duration.ZERO);
        Bulkhead patient = bulkhead(1, LONG);

        assertThat(failureOf(Guarded.byBulkhead(impatient, Guarded.byBulkhead(impatient, Effect.unit()))))
                .isInstanceOf(BulkheadFullException.class);
        assertThat(failureOf(Guarded.byBulkhead(
                        patient, Guarded.byBulkhead(patient, Effect.unit()).timeout(SHORT))))
                .isInstanceOf(EffectTimeoutException.class);
        assertThat(List.of(impatient, patient))
                .allMatch(each -> each.getMetrics().getAvailableConcurrentCalls() == 1);
    }

    @Test
    void noPermitLeaksUnderRandomCancellation() {
        Bulkhead bulkhead = bulkhead(2, LONG);
        List<Integer> limits = new Random(1).ints(4000, 1, 600_000).boxed().toList();
        Effect<Object, Unit> guarded =
                Guarded.byBreaker(breaker, Guarded.byBulkhead(bulkhead, Effect.sleep(Duration.ofNanos(20_000))));

        List<Boolean> outcomes = Effect.traversePar(
                        limits,
                        6,
                        nanos -> guarded.timeout(Duration.ofNanos(nanos)).fold(error -> false, done -> true))
                .run(Unit.INSTANCE)
                .getOrThrow();

        assertThat(outcomes).contains(false);
        assertThat(bulkhead.getMetrics().getAvailableConcurrentCalls()).isEqualTo(2);
        assertThat(breaker.getMetrics().getNumberOfFailedCalls()).isZero();
        assertThat(breaker.getState()).isEqualTo(CircuitBreaker.State.CLOSED);
    }

    @Test
    void aRateLimiterRefusesWithItsWaitOrWaitsUntilItIsCancelled() {
        Effect<Object, Unit> impatient = Guarded.byRateLimiter(oneAnHour(Duration.ZERO), Effect.unit());
        Effect<Object, Unit> patient = Guarded.byRateLimiter(oneAnHour(LONG.multipliedBy(2)), Effect.unit());

        Exception refusal = failureOf(impatient.then(impatient));
        assertThat(refusal).isInstanceOf(RequestNotPermitted.class);
        assertThat(Refusals.retryAfter(refusal)).isStrictlyBetween(LONG.minusMinutes(1), LONG);
        assertThat(failureOf(patient.then(patient.timeout(SHORT)))).isInstanceOf(EffectTimeoutException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void eachGuardNeedsOnlyItsOwnModule() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("resilience4j-circuitbreaker") && !entry.contains("resilience4j-ratelimiter")) {
                urls.add(new File(entry).toURI().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> loader.loadClass(CircuitBreaker.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(loader.loadClass(OnlyBulkhead.class.getName())
                            .getMethod("run")
                            .invoke(null))
                    .isEqualTo(1);
        }
    }

    public static final class OnlyBulkhead {
        private OnlyBulkhead() {}

        public static int run() {
            return Guarded.byBulkhead(Bulkhead.ofDefaults("b"), Effect.succeed(1))
                    .run(Unit.INSTANCE)
                    .getOrThrow();
        }
    }
}
