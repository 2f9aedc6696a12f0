package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.web.client.HttpCall;
import dev.fpspring.web.client.HttpSchedules;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.task.VirtualThreadTaskExecutor;
import org.springframework.web.client.RestClient;

/** Holds the table of request factories in docs/http-client.md. */
@Timeout(30)
class HttpAbortTest {

    private static final long GRACE_MILLIS = 200;

    private final Upstream upstream = new Upstream();
    private final ManualClock clock = new ManualClock();

    enum Outcome {
        ABORTS,
        RETURNS_BUT_LEAVES_THE_CONNECTION,
        WAITS
    }

    @AfterEach
    void stop() throws IOException {
        upstream.close();
    }

    @ParameterizedTest
    @CsvSource({
        "JDK, false, ABORTS", "JDK, true, ABORTS",
        "REACTOR, false, ABORTS", "REACTOR, true, ABORTS",
        "JETTY, false, RETURNS_BUT_LEAVES_THE_CONNECTION", "JETTY, true, RETURNS_BUT_LEAVES_THE_CONNECTION",
        "APACHE, false, WAITS", "APACHE, true, ABORTS",
        "SIMPLE, false, WAITS", "SIMPLE, true, ABORTS"
    })
    void aTimeoutWhileWaitingForTheHeaders(Factory factory, boolean virtual, Outcome expected) throws Exception {
        upstream.willSend(Reply.silence());
        RestClient rest = factory.clientOf(upstream);

        check(HttpCall.of(rest::get).text(), virtual, "execute", expected);
    }

    @ParameterizedTest
    @CsvSource({
        "JDK, false, ABORTS", "JDK, true, ABORTS",
        "REACTOR, false, ABORTS", "REACTOR, true, ABORTS",
        "JETTY, false, RETURNS_BUT_LEAVES_THE_CONNECTION", "JETTY, true, RETURNS_BUT_LEAVES_THE_CONNECTION",
        "APACHE, false, ABORTS", "APACHE, true, ABORTS",
        "SIMPLE, false, WAITS", "SIMPLE, true, ABORTS"
    })
    void aTimeoutInTheMiddleOfTheBody(Factory factory, boolean virtual, Outcome expected) throws Exception {
        upstream.willSend(Reply.unfinished(200, "the start"));
        RestClient rest = factory.clientOf(upstream);

        check(HttpCall.of(rest::get).text(), virtual, "text", expected);
    }

    @Test
    void aTimeoutAbortsTheReadingOfJson() throws Exception {
        upstream.willSend(Reply.unfinished(200, "[1, 2, "));
        RestClient rest = Factory.JDK.clientOf(upstream);

        check(HttpCall.of(rest::get).json(int[].class), false, "deserialize", Outcome.ABORTS);
    }

    private void check(Effect<Object, ?> call, boolean virtual, String blockedIn, Outcome expected) throws Exception {
        assumeTrue(!virtual || Runtime.version().feature() >= 21, "virtual threads");
        EffectRunner runner = EffectRunner.builder().clock(clock).build();
        FutureTask<Result<?>> run = new FutureTask<>(() -> runner.run(call.timeout(Duration.ofHours(1))));
        Thread thread = virtual
                ? new VirtualThreadTaskExecutor().getVirtualThreadFactory().newThread(run)
                : new Thread(run);
        thread.start();
        upstream.stalled.await();
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> Arrays.stream(thread.getStackTrace())
                        .anyMatch(frame -> frame.getMethodName().equals(blockedIn)));

        clock.fireTimeout();

        thread.join(expected == Outcome.WAITS ? GRACE_MILLIS : 5_000);
        assertThat(run.isDone()).as("returned").isEqualTo(expected != Outcome.WAITS);
        assertThat(upstream.clientHungUp.await(
                        expected == Outcome.ABORTS ? 5_000 : GRACE_MILLIS, TimeUnit.MILLISECONDS))
                .as("hung up")
                .isEqualTo(expected == Outcome.ABORTS);
        upstream.close();
        assertThatThrownBy(run.get()::getOrThrow)
                .isInstanceOfSatisfying(
                        EffectTimeoutException.class,
                        timeout ->
                                assertThat(HttpSchedules.isTransient(timeout)).isTrue());
    }
}
