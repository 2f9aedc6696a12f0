package dev.fpspring.it.shop;

import static org.assertj.core.api.Assertions.assertThat;

import brave.handler.MutableSpan;
import dev.fpspring.data.Pair;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.RunHandle;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Tracer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalManagementPort;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.annotation.DirtiesContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One application with all of it at once: lazy initialization, a management port, Prometheus and a tracer. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "management.server.address=127.0.0.1",
            "management.server.port=0",
            "spring.main.lazy-initialization=true",
            "management.endpoints.web.exposure.include=prometheus,effects",
            "management.tracing.sampling.probability=1",
            "logging.level.dev.fpspring=off",
            "shop.secret=hunter2"
        })
@DirtiesContext
@Timeout(30)
class ObservedApplicationTest {

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @LocalServerPort
    int port;

    @LocalManagementPort
    int managementPort;

    @Autowired
    ShopApplication.Spans spans;

    @Autowired
    EffectRunner runner;

    @Test
    void prometheusShowsTheTimerAndTheCountersThoughLoggingIsOff() throws Exception {
        assertThat(get(port, "/stock/pen").body()).isEqualTo("3");
        assertThat(get(port, "/stock/lost").statusCode()).isEqualTo(500);
        assertThat(get(port, "/eager").body()).isEqualTo("1");

        assertThat(get(managementPort, "/actuator/prometheus").body())
                .containsPattern("fp_effect_seconds_count\\{error=\"none\",name=\"stock\",outcome=\"success\"} 1\\b")
                .containsPattern(
                        "fp_effect_seconds_count\\{error=\"IOException\",name=\"stock\",outcome=\"failure\"} 1\\b")
                .contains("fp_tap_total{message=\"counted\",outcome=\"success\"} 1.0")
                .contains("fp_tap_total{message=\"counted\",outcome=\"failure\"} 1.0")
                .contains("fp_tap_total{message=\"eager\",outcome=\"success\"} 1.0")
                .contains("fp_retry_total{name=\"stock\"} 2.0")
                .doesNotContain("disk 7");
    }

    @Test
    void aBranchsSpanNestsUnderTheEffectsWhichNestsUnderTheRequests() throws Exception {
        spans.ended.clear();
        assertThat(get(port, "/basket").statusCode()).isEqualTo(200);

        Map<String, MutableSpan> byName = new HashMap<>();
        while (!byName.containsKey("basket") || !byName.containsKey("http get /basket")) {
            MutableSpan span = spans.ended.take();
            if (span.name().equals("branch")
                    || span.name().equals("basket")
                    || (byName.containsKey("basket")
                            && span.traceId().equals(byName.get("basket").traceId()))) {
                byName.put(span.name(), span);
            }
        }

        assertThat(byName.get("branch").parentId())
                .isEqualTo(byName.get("basket").id());
        assertThat(byName.get("basket").parentId())
                .isEqualTo(byName.get("http get /basket").id());
        assertThat(byName.get("basket").tags()).containsEntry("outcome", "success");
    }

    @Test
    void eachRequestGetsItsOwnScopedBeanAndItsLocaleInABranch() throws Exception {
        assertThat(get(port, "/basket").body()).isEqualTo("[it]");
        assertThat(get(port, "/basket").body()).isEqualTo("[it]");
    }

    @Test
    void theEndpointShowsEachHandlersContextAndItsBeansButNoPropertyValue() throws Exception {
        String body = get(managementPort, "/actuator/effects").body();

        Map<String, JsonNode> contexts = new HashMap<>();
        JsonMapper.shared()
                .readTree(body)
                .get("handlers")
                .forEach(handler -> contexts.put(handler.get("mapping").asString(), handler.get("contexts")));
        assertThat(contexts)
                .containsOnlyKeys("{GET [/stock/{sku}]}", "{GET [/basket]}", "{GET [/eager]}", "{GET [/parameter]}");
        JsonNode shop = contexts.get("{GET [/basket]}").get(0);
        assertThat(shop.get("type").asString()).isEqualTo(ShopApplication.Shop.class.getName());
        assertThat(shop.at("/members/stock/beans/0").asString()).isEqualTo("stock");
        assertThat(shop.at("/members/basket/perRun").asBoolean()).isTrue();
        assertThat(shop.at("/members/secret/kind").asString()).isEqualTo("VALUE");
        assertThat(contexts.get("{GET [/parameter]}").get(0).equals(shop)).isTrue();
        assertThat(body).doesNotContain("hunter2");
        assertThat(get(port, "/actuator/effects").statusCode()).isEqualTo(404);
    }

    @Test
    void theEndpointCountsAndTimesEachOperation() throws Exception {
        Stream.of(
                        Effect.unit(),
                        Effect.unit(),
                        Effect.fail(new IOException()),
                        Effect.never().timeout(Duration.ofMillis(20)))
                .map(effect -> runner.run(effect.logEntryExit("audit")))
                .forEach(result -> {});

        JsonNode audit = JsonMapper.shared()
                .readTree(get(managementPort, "/actuator/effects").body())
                .at("/operations/audit");

        assertThat(audit.get("outcomes").toString())
                .isEqualTo("{\"success\":2,\"failure\":1,\"timeout\":1,\"cancelled\":0}");
        assertThat(audit.get("count").asInt()).isEqualTo(4);
        double max = audit.get("maxMillis").asDouble();
        assertThat(max).isGreaterThanOrEqualTo(20);
        assertThat(audit.get("meanMillis").asDouble()).isBetween(max / 4, max);
    }

    @Test
    void aRunThatOutlivesItsCallersSpanStaysInItsTrace(
            @Autowired ObservationRegistry observations, @Autowired Tracer tracer) throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(1);
        Supplier<String> trace = () -> tracer.currentSpan().context().traceId() + " " + MDC.get("traceId");
        Supplier<Pair<String, RunHandle<String>>> start = () -> Pair.of(
                trace.get(),
                runner.runAsync(Effect.perform(ended::await)
                        .then(Effect.attempt(trace::get).logEntryExit("late"))));

        Pair<String, RunHandle<String>> started =
                Observation.createNotStarted("caller", observations).observe(start);
        ended.countDown();

        assertThat(started.second().await().getOrThrow())
                .isEqualTo(started.first())
                .doesNotContain("null");
    }

    private static HttpResponse<String> get(int port, String path) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Accept-Language", "it")
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
