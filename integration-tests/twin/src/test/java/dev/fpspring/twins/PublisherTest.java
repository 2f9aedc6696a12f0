package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.web.reactive.Fluxes;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.reactivestreams.Publisher;
import org.reactivestreams.tck.PublisherVerification;
import org.reactivestreams.tck.TestEnvironment;
import reactor.core.publisher.Flux;

class PublisherTest {
    private static final EffectRunner RUNNER = EffectRunner.builder().build();

    /** The kit is written for TestNG, whose tests are plain methods. */
    @TestFactory
    Stream<DynamicTest> aStreamPassesTheReactiveStreamsTck() {
        PublisherVerification<Long> tck = new PublisherVerification<>(new TestEnvironment(5000, 50, 10), 1000) {
            @Override
            public Publisher<Long> createPublisher(long count) {
                return Fluxes.fromStream(
                        RUNNER,
                        EffectStream.fromIterable(
                                () -> LongStream.range(0, count).iterator()));
            }

            @Override
            public Publisher<Long> createFailedPublisher() {
                return Fluxes.fromStream(RUNNER, EffectStream.fromEffect(Effect.fail(new IllegalStateException())));
            }
        };
        return Stream.of(PublisherVerification.class.getMethods())
                .filter(method -> method.getName().matches("(required|stochastic)_.*"))
                .map(rule -> DynamicTest.dynamicTest(rule.getName(), () -> {
                    tck.setUp();
                    rule.invoke(tck);
                }));
    }

    @Test
    void aPublisherIsAskedForLittleAndCancelledAtTheEnd() {
        AtomicLong requested = new AtomicLong();
        AtomicBoolean cancelled = new AtomicBoolean();
        Flux<Integer> numbers =
                Flux.range(0, 1000).hide().doOnRequest(requested::addAndGet).doOnCancel(() -> cancelled.set(true));

        assertThat(RUNNER.run(Fluxes.toStream(numbers).take(3).toList())).isEqualTo(Result.success(List.of(0, 1, 2)));
        assertThat(requested).hasValue(18);
        assertThat(cancelled).isTrue();
    }

    @Test
    void aPublishersErrorIsTheFailureAndASilentOneCanTimeOut() {
        IOException boom = new IOException();

        assertThat(RUNNER.run(Fluxes.toStream(Flux.error(boom)).toList())).isEqualTo(Result.failure(boom));
        assertThatThrownBy(
                        RUNNER.run(Fluxes.toStream(Flux.never()).toList().timeout(Duration.ofMillis(20)))::getOrThrow)
                .isInstanceOf(EffectTimeoutException.class);
    }
}
