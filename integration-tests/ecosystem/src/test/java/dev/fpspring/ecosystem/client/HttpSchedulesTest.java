package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpMethod;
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
        "POST,429,2",
        "POST,503,2",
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

    private Result<String> retrying(HttpCall<Object> call) {
        return runner.run(call.text().retry(HttpSchedules.transientFailures()));
    }
}
