package dev.fpspring.it.advice;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;
import org.springframework.http.ResponseEntity;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import reactor.core.publisher.Mono;

/** Wrappers that stand where advice or a callback cannot open them. */
class OutOfReachTest {

    private final ApplicationContextRunner advising = BARE.withUserConfiguration(Advising.class)
            .withBean(ConcurrentMapCacheManager.class, ConcurrentMapCacheManager::new);

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(EffectInEntity.class, "@Transactional"),
                Arguments.of(EffectInResult.class, "@Transactional"),
                Arguments.of(EffectInEffect.class, "@Retryable"),
                Arguments.of(ResultInFuture.class, "@Cacheable"),
                Arguments.of(Reading.class, "@PostAuthorize"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void adviceThatActsOnTheOutcomeStopsTheStartup(Class<?> bean, String annotation) {
        advising.withBean(bean)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll(bean.getSimpleName() + ".work returns", annotation, "outermost"));
    }

    @Test
    void otherAdviceAndMethodsThatNoAdviceReachesDoNot() {
        advising.withBean(Harmless.class)
                .withBean(PrivateSteps.class)
                .run(application -> assertThat(application).hasNotFailed());
    }

    @ParameterizedTest
    @ValueSource(classes = {Ticking.class, TickingLater.class, Listening.class, ListeningLater.class})
    void aCallbackThatWouldDropItStopsTheStartup(Class<?> bean) {
        BARE.withUserConfiguration(bean)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll(bean.getSimpleName() + ".work returns", "would drop"));
    }

    @EnableCaching
    @EnableMethodSecurity
    @EnableResilientMethods
    @EnableTransactionManagement
    @EnableAspectJAutoProxy(proxyTargetClass = true)
    @Import(Tracing.class)
    static class Advising {}

    @Transactional
    @Retention(RetentionPolicy.RUNTIME)
    @interface UseCase {}

    static class EffectInEntity {
        @Transactional
        ResponseEntity<Effect<Object, Unit>> work() {
            return ResponseEntity.ok(Effect.unit());
        }
    }

    @UseCase
    static class EffectInResult {
        Result<Effect<Object, Unit>> work() {
            return Result.success(Effect.unit());
        }
    }

    static class EffectInEffect {
        @Retryable
        Effect<Object, Effect<Object, Unit>> work() {
            return Effect.succeed(Effect.unit());
        }
    }

    static class ResultInFuture {
        @Cacheable("values")
        CompletableFuture<Result<String>> work() {
            return new CompletableFuture<>();
        }
    }

    static class Reading {
        @PostAuthorize("returnObject != null")
        Reader<Object, String> work() {
            return Object::toString;
        }
    }

    static class Harmless {
        @Tracing.Traced
        @PreAuthorize("hasRole('ADMIN')")
        CompletableFuture<Result<String>> work() {
            return new CompletableFuture<>();
        }

        @Transactional
        List<Result<String>> data() {
            return List.of();
        }
    }

    @Transactional
    static class PrivateSteps {
        void work() {
            assertThat(step()).isEqualTo(constant());
        }

        private Result<Effect<Object, Unit>> step() {
            return constant();
        }

        static Result<Effect<Object, Unit>> constant() {
            return Result.success(Effect.unit());
        }
    }

    @EnableScheduling
    static class Ticking {
        @Scheduled(initialDelay = 60_000)
        Result<Effect<Object, Unit>> work() {
            return Result.success(Effect.unit());
        }
    }

    @EnableScheduling
    static class TickingLater {
        @Scheduled(initialDelay = 60_000)
        Mono<Result<String>> work() {
            return Mono.empty();
        }
    }

    static class Listening {
        @EventListener(String.class)
        Effect<Object, Effect<Object, Unit>> work() {
            return Effect.succeed(Effect.unit());
        }
    }

    static class ListeningLater {
        @EventListener(String.class)
        CompletableFuture<Result<String>> work() {
            return new CompletableFuture<>();
        }
    }
}
