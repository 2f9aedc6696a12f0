package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.autoconfigure.FpHttpClientAutoConfiguration;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Schedule;
import dev.fpspring.web.client.HttpCall;
import dev.fpspring.web.client.HttpSchedules;
import dev.fpspring.web.client.UpstreamConnectionException;
import dev.fpspring.web.client.UpstreamStatusException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder;
import org.springframework.boot.http.client.autoconfigure.HttpClientAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.imperative.ImperativeHttpClientAutoConfiguration;
import org.springframework.boot.restclient.autoconfigure.RestClientAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.http.HttpMethod;
import org.springframework.http.ProblemDetail;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.web.client.RestClient;

@Timeout(30)
class HttpSchedulesTest {

    private final Upstream upstream = new Upstream();
    private final RestClient rest = Factory.JDK.clientOf(upstream);
    private final ManualClock clock = new ManualClock();
    private final EffectRunner runner = EffectRunner.builder().clock(clock).build();

    @AfterEach
    void stop() throws IOException {
        upstream.close();
    }

    @ParameterizedTest
    @CsvSource({
        "GET,408,2",
        "GET,429,2",
        "GET,502,2",
        "GET,503,2",
        "PUT,504,2",
        "GET,400,1",
        "GET,404,1",
        "GET,500,1",
        "POST,408,1",
        "POST,429,1",
        "POST,503,1",
        "POST,502,1",
        "PATCH,504,1"
    })
    void onlyWhatIsTransientAndSafeIsSentAgain(String method, int status, int attempts) {
        upstream.willSend(Reply.of(status, ""), Reply.of(200, "ok"));

        Result<String> result = retrying(HttpCall.of(() -> rest.method(HttpMethod.valueOf(method))));

        assertThat(upstream.requests).hasSize(attempts);
        assertThat(result.isSuccess()).isEqualTo(attempts == 2);
    }

    @Test
    void aPostWhoseConnectionBrokeIsSentAgainOnlyWithAnIdempotencyKey() {
        Reply broken = Reply.unfinished(200, "o").thenHangUp();
        upstream.willSend(broken, broken, Reply.of(200, "ok"));

        assertThatThrownBy(retrying(HttpCall.of(rest::post))::getOrThrow)
                .isInstanceOf(UpstreamConnectionException.class);
        assertThat(upstream.requests).hasSize(1);
        assertThat(retrying(HttpCall.of(() -> rest.post().header("Idempotency-Key", "1")))
                        .getOrThrow())
                .isEqualTo("ok");
    }

    @Test
    void aRefusedConnectionIsTriedFourTimesWithGrowingWaits() throws IOException {
        upstream.close();

        assertThatThrownBy(retrying(HttpCall.of(rest::post))::getOrThrow)
                .isInstanceOf(UpstreamConnectionException.class);
        assertThat(clock.waits).hasSize(3).isSorted();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Retry-After: 7                             | X: y                                | 7",
                "Retry-After: Tue, 01 Jan 2030 00:00:09 GMT | X: y                                | 9",
                "Retry-After: Sun, 06 Nov 1994 08:49:37 GMT | Date: Sun, 06 Nov 1994 08:49:33 GMT | 4",
                "Retry-After: Sun, 06 Nov 1994 08:49:37 GMT | X: y                                | 0",
                "Retry-After: soon                          | X: y                                | 1",
                "Retry-After: -5                            | X: y                                | 1"
            })
    void retryAfterReplacesTheDelayInBothOfItsForms(String retryAfter, String other, long seconds) {
        upstream.willSend(Reply.of(503, "", retryAfter, other), Reply.of(200, "ok"));
        Schedule schedule = HttpSchedules.transientFailures(Schedule.constant(Duration.ofSeconds(1)));

        assertThat(runner.run(HttpCall.of(rest::get).text().retry(schedule)).getOrThrow())
                .isEqualTo("ok");
        assertThat(Duration.ofNanos(clock.nanoTime())).hasSeconds(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", "99999999999999999999999"})
    void theReadyScheduleGivesUpRatherThanWaitLongOrComeBackEarly(String seconds) {
        upstream.willSend(Reply.of(429, "", "Retry-After: " + seconds));

        assertThatThrownBy(retrying(HttpCall.of(rest::get))::getOrThrow).isInstanceOf(UpstreamStatusException.class);
        assertThat(clock.waits).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GET,true", "POST,false"})
    void anAttemptThatTimedOutIsRepeatedOnlyIfThatIsSafe(String method, boolean repeated) throws Exception {
        upstream.willSend(Reply.silence(), Reply.of(200, "ok"));
        Effect<Object, String> call = HttpCall.of(() -> rest.method(HttpMethod.valueOf(method)))
                .text()
                .timeout(Duration.ofHours(1))
                .retry(HttpSchedules.transientFailures());
        CompletableFuture<Result<String>> result = CompletableFuture.supplyAsync(() -> runner.run(call));
        upstream.stalled.await();

        clock.fireTimeout();

        assertThat(result.get().isSuccess()).isEqualTo(repeated);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDK", "APACHE", "REACTOR", "JETTY"})
    void aPostWithABodyIsSentAgainOnlyIfItsFirstConnectionWasRefused(Factory factory) throws IOException {
        Upstream dead = new Upstream();
        dead.close();
        ClientHttpRequestFactory following = switch (factory) {
            case APACHE -> ClientHttpRequestFactoryBuilder.httpComponents().build();
            case REACTOR -> ClientHttpRequestFactoryBuilder.reactor().build();
            case JETTY -> ClientHttpRequestFactoryBuilder.jetty().build();
            default -> ClientHttpRequestFactoryBuilder.jdk().build();
        };
        RestClient client = RestClient.builder().requestFactory(following).build();
        upstream.willSend(
                Reply.of(303, "", "Location: " + dead.url(), "Connection: close"),
                Reply.of(303, "", "Location: " + dead.url(), "Connection: close"));

        assertThat(retrying(HttpCall.of(() -> client.post().uri(upstream.url()).body("order\r\n")))
                        .isFailure())
                .isTrue();
        assertThat(retrying(HttpCall.of(() -> client.post().uri(upstream.url())))
                        .isFailure())
                .isTrue();
        assertThat(clock.waits).isEmpty();

        assertThat(retrying(HttpCall.of(() -> client.post().uri(dead.url()).body("order")))
                        .isFailure())
                .isTrue();
        assertThat(clock.waits).hasSize(factory == Factory.JETTY ? 0 : 3);
    }

    @Test
    void aPostIsNotSentAgainBecauseALaterRequestFailed() {
        upstream.willSend(Reply.of(200, "posted"), Reply.of(503, ""), Reply.of(503, ""));
        Effect<Object, String> get = HttpCall.of(rest::get)
                .text()
                .retry(HttpSchedules.transientFailures().maxRetries(1));

        assertThat(runner.run(HttpCall.of(rest::post).text().then(get).retry(HttpSchedules.transientFailures()))
                        .isFailure())
                .isTrue();
        assertThat(upstream.requests).extracting(head -> head.substring(0, 3)).containsExactly("POS", "GET", "GET");
    }

    @Test
    void aScheduleCanAssumeThatAnyRequestIsIdempotent() {
        upstream.willSend(Reply.of(503, ""), Reply.of(200, "ok"));

        assertThat(runner.run(HttpCall.of(rest::post)
                        .text()
                        .retry(HttpSchedules.assumingIdempotent(
                                Schedule.constant(Duration.ZERO).maxRetries(1)))))
                .isEqualTo(Result.success("ok"));
    }

    @Test
    void bootsApacheClientRetriesPlainCallsAlone() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        HttpClientAutoConfiguration.class,
                        ImperativeHttpClientAutoConfiguration.class,
                        RestClientAutoConfiguration.class,
                        FpHttpClientAutoConfiguration.class))
                .run(beans -> {
                    RestClient apache = beans.getBean(RestClient.Builder.class)
                            .baseUrl(upstream.url())
                            .build();
                    upstream.willSend(
                            Stream.generate(() -> Reply.of(503, "")).limit(5).toArray(Reply[]::new));
                    upstream.willSend(Reply.of(200, "ok"));

                    assertThat(retrying(HttpCall.of(apache::get)).isFailure()).isTrue();
                    assertThat(upstream.requests).hasSize(4);
                    assertThat(apache.get().retrieve().body(String.class)).isEqualTo("ok");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'status': 'conflict'",
                "'status': '409'",
                "'type': 'out of stock'",
                "'title': {'en': 'No'}",
                "'title': 7",
                "'instance': [1]",
                "'type': null"
            })
    void aProblemLosesOnlyItsMemberOfTheWrongType(String member) {
        upstream.willSend(Reply.of(
                409,
                ("{'detail': 'Sold out', " + member + ", 'sku': 'tea'}").replace('\'', '"'),
                "Content-Type: application/problem+json"));
        ProblemDetail expected = ProblemDetail.forStatus(0);
        expected.setDetail("Sold out");
        expected.setProperty("sku", "tea");

        assertThatThrownBy(retrying(HttpCall.of(rest::get))::getOrThrow)
                .isInstanceOfSatisfying(
                        UpstreamStatusException.class,
                        refusal -> assertThat(refusal.problem()).contains(expected));
    }

    private Result<String> retrying(HttpCall<Object> call) {
        return runner.run(call.text().retry(HttpSchedules.transientFailures()));
    }
}
