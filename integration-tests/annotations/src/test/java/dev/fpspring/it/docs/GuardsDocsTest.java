package dev.fpspring.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.resilience.Guarded;
import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.bulkhead.BulkheadConfig;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.github.resilience4j.common.circuitbreaker.configuration.CircuitBreakerConfigCustomizer;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What docs/resilience.md says of Spring. */
@SpringBootTest(
        classes = GuardsDocsTest.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "spring.sql.init.mode=never",
            "resilience4j.circuitbreaker.instances.payments.sliding-window-size=10"
        })
class GuardsDocsTest {

    @Autowired
    private Application application;

    @Autowired
    private CircuitBreakerRegistry breakers;

    @Autowired
    private MeterRegistry meters;

    @Autowired
    private EffectRunner runner;

    @LocalServerPort
    private int port;

    @ParameterizedTest
    @CsvSource({"breaker,60", "limiter,30", "bulkhead,"})
    void aRefusalIsA503WithItsWait(String guard, String seconds) throws Exception {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + guard))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());

        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.headers().firstValue("Retry-After")).isEqualTo(Optional.ofNullable(seconds));
        assertThat(response.body()).contains("Service Unavailable").doesNotContain("secret");
    }

    @Test
    void theAnnotationCanCountAsGuardedDoes() {
        Duration limit = Duration.ofMillis(50);
        List<Effect<Object, Object>> calls = List.of(
                application.pay(Effect.never()).timeout(limit),
                application.pay(Effect.never().timeout(limit)),
                application.pay(Effect.fromValidation(Validation.invalid(Violation.of("no", "no")))));

        assertThat(calls).allMatch(call -> runner.run(call).isFailure());
        assertThat(breakers.circuitBreaker("payments").getMetrics().getNumberOfFailedCalls())
                .isEqualTo(1);
        assertThat(breakers.circuitBreaker("payments").getMetrics().getNumberOfSuccessfulCalls())
                .isEqualTo(1);
    }

    @Test
    void aFailedUndoIsCounted() {
        Effect<Object, Object> saga = Effect.saga(Object.class, steps -> {
            steps.step(Effect.unit(), done -> Effect.fail(new IOException()));
            throw new IOException();
        });

        assertThat(runner.run(saga.logEntryExit("checkout")).isFailure()).isTrue();
        assertThat(meters.get("fp.undo.failures")
                        .tag("name", "checkout")
                        .counter()
                        .count())
                .isEqualTo(1);
    }

    @RestController
    @EnableAutoConfiguration
    @Import(SimpleMeterRegistry.class)
    static class Application {

        @Bean
        static CircuitBreakerConfigCustomizer payments() {
            return CircuitBreakerConfigCustomizer.of(
                    "payments",
                    config -> config.ignoreException(Guarded::isCancellation)
                            .recordException(error -> !(error instanceof DomainException)));
        }

        @CircuitBreaker(name = "payments")
        Effect<Object, Object> pay(Effect<Object, Object> call) {
            return call;
        }

        @GetMapping("/breaker")
        Effect<Object, Unit> breaker() {
            var breaker = CircuitBreakerRegistry.ofDefaults().circuitBreaker("secret");
            breaker.transitionToOpenState();
            return Guarded.byBreaker(breaker, Effect.unit());
        }

        @GetMapping("/limiter")
        Effect<Object, Unit> limiter() {
            RateLimiter limiter = RateLimiter.of(
                    "secret",
                    RateLimiterConfig.custom()
                            .limitForPeriod(1)
                            .limitRefreshPeriod(Duration.ofSeconds(30))
                            .timeoutDuration(Duration.ZERO)
                            .build());
            return Guarded.byRateLimiter(limiter, Guarded.byRateLimiter(limiter, Effect.unit()));
        }

        @GetMapping("/bulkhead")
        Effect<Object, Unit> bulkhead() {
            return Guarded.byBulkhead(
                    Bulkhead.of(
                            "secret",
                            BulkheadConfig.custom().maxConcurrentCalls(0).build()),
                    Effect.unit());
        }
    }
}
