package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.effect.EffectCancelledException;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationView;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebFluxRunTest {

    private final Server server = Server.FLUX;

    @ParameterizedTest
    @ValueSource(strings = {"effect", "reader", "later"})
    void anEffectNeverRunsOnAnEventLoop(String handler) {
        assertThat(server.get("/loop/" + handler).text()).isEqualTo("false");
    }

    @Test
    void aClientThatDisconnectsCancelsTheRunAndItsFinalizersRun() throws Exception {
        Runs runs = server.bean(Runs.class);
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            client.getOutputStream()
                    .write("GET /forever HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            assertThat(runs.started.await(30, TimeUnit.SECONDS)).isTrue();
            assertThat(runs.released).isNotDone();
        }

        Result<?> outcome = runs.released.get(30, TimeUnit.SECONDS);
        assertThatThrownBy(outcome::getOrThrow).isInstanceOf(EffectCancelledException.class);
    }

    @Test
    void theSecurityContextAndTheLocaleCrossIntoTheRunAndBackIntoAMono() {
        assertThat(server.get("/who", Server.AS_ANN[0], Server.AS_ANN[1], "Accept-Language", "fr")
                        .text())
                .isEqualTo("ann ann fr");
    }

    @Test
    void noWorkerKeepsTheSecurityContextOfAnEarlierRequest() {
        for (int i = 0; i < 10; i++) {
            assertThat(server.get("/anyone", Server.AS_ANN).text()).isEqualTo("true");
        }
        for (int i = 0; i < 10; i++) {
            assertThat(server.get("/anyone").text()).isEqualTo("false");
        }
    }

    @Test
    void anEffectsObservationNestsUnderThatOfTheRequest() {
        server.get("/who", Server.AS_ANN);

        Observation.Context effect =
                server.bean(Observations.class).first(context -> "fp.effect".equals(context.getName()));
        Stream<ObservationView> ancestors = Stream.iterate(
                effect.getParentObservation(),
                Objects::nonNull,
                parent -> parent.getContextView().getParentObservation());
        assertThat(ancestors.map(parent -> parent.getContextView().getName())).contains("http.server.requests");
    }
}
