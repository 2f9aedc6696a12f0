package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Schedule;
import dev.fpspring.web.client.HttpSchedules;
import dev.fpspring.web.client.HttpServices;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.client.RestClient;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/** A client of an HTTP service, against a real server that answers by the scenario. */
abstract class HttpServiceEntryPoint extends EntryPoint {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch hungUp = new CountDownLatch(1);
    private HttpServer server;

    abstract Class<?> clients();

    @Override
    void configure(SpringApplicationBuilder builder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
        builder.sources(clients())
                .properties(
                        "twin.modules=restclient webclient http.client http.converter http.codec jackson micrometer.observation",
                        "spring.http.clients.imperative.factory=jdk",
                        "spring.http.serviceclient.teas.base-url=" + url());
    }

    @Override
    void stopServers() {
        server.stop(0);
        threads.shutdownNow();
    }

    @Override
    Set<Form> wrappers() {
        return EnumSet.of(Form.EFFECT, Form.RESULT);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        Teas teas = bean(Teas.class);
        return Scenario.describe(
                switch (form) {
                    case EFFECT -> run(teas.effect(scenario.name()));
                    case RESULT -> teas.result(scenario.name());
                    default -> Result.attempt(() -> teas.plain(scenario.name()));
                });
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return switch (scenario) {
            case VALUE -> "Tea[name=Sencha]";
            case NULL -> "null";
            case DOMAIN_FAILURE -> "NotFound";
            case INVALID_INPUT -> "BadRequest";
            case CHECKED_FAILURE -> "BadGateway";
            case TIMEOUT -> "ServiceUnavailable";
        };
    }

    @Test
    void anEffectSendsOnEachRunAndNotBefore() {
        int unused = bean(Work.class).takeRuns();
        Effect<Object, Tea> tea = bean(Teas.class).effect("VALUE");

        assertThat(bean(Work.class).takeRuns()).isZero();
        assertThat(run(tea.then(tea)).isSuccess()).isTrue();
        assertThat(bean(Work.class).takeRuns()).isEqualTo(2);
    }

    @Test
    void everyFormOfAnAnswerIsThatOfThePlainMethod() {
        Teas teas = bean(Teas.class);

        assertThat(run(teas.entity("VALUE")).getOrThrow().getBody()).isEqualTo(new Tea("Sencha"));
        assertThat(teas.bodiless("VALUE").getOrThrow().getStatusCode().value()).isEqualTo(200);
        assertThat(teas.headers("VALUE").getOrThrow().getContentType()).isEqualTo(MediaType.APPLICATION_JSON);
        assertThat(run(teas.optional("NULL"))).isEqualTo(Result.success(Optional.empty()));
        assertThat(run(teas.post("VALUE"))).isEqualTo(Result.success(Unit.INSTANCE));
    }

    @Test
    void theSchedulesJudgeAFailureByItsStatusAndItsMethod() {
        Teas teas = bean(Teas.class);

        assertThat(attemptsOf(teas.effect("CHECKED_FAILURE"))).isEqualTo(3);
        assertThat(attemptsOf(teas.post("CHECKED_FAILURE"))).isEqualTo(1);
        assertThat(attemptsOf(teas.effect("DOMAIN_FAILURE"))).isEqualTo(1);
    }

    @Test
    void aTimeoutAbortsABodyThatNeverEnds() throws InterruptedException {
        Result<Tea> late = run(bean(Teas.class).effect("endless").timeout(Duration.ofSeconds(2)));

        assertThat(Scenario.describe(late)).isEqualTo("EffectTimeoutException");
        assertThat(late.<Boolean>fold(HttpSchedules::isTransient, tea -> false)).isTrue();
        assertThat(hungUp.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aFactoryThatIsMadeByHandNeedsOneLine() {
        RestClient rest = RestClient.create(url());
        Teas teas = HttpServiceProxyFactory.builderFor(HttpServices.adapter(rest))
                .build()
                .createClient(Teas.class);

        assertThat(run(teas.effect("VALUE"))).isEqualTo(Result.success(new Tea("Sencha")));
    }

    private int attemptsOf(Effect<Object, ?> call) {
        int unused = bean(Work.class).takeRuns();
        assertThat(run(call.retry(HttpSchedules.transientFailures(
                                Schedule.constant(Duration.ZERO).maxRetries(2))))
                        .isFailure())
                .isTrue();
        return bean(Work.class).takeRuns();
    }

    private <A> Result<A> run(Effect<Object, A> effect) {
        return bean(EffectRunner.class).run(effect);
    }

    private String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(1);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            if (name.equals("endless")) {
                trickle(exchange);
                return;
            }
            Scenario scenario = bean(Work.class).begin(name);
            byte[] body = "{\"name\":\"Sencha\"}".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(
                    List.of(200, 204, 404, 400, 502, 503)
                            .get(List.of(Scenario.values()).indexOf(scenario)),
                    scenario == Scenario.VALUE ? body.length : -1);
            if (scenario == Scenario.VALUE) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private void trickle(HttpExchange exchange) {
        try {
            exchange.sendResponseHeaders(200, 0);
            for (int i = 0; i < 1200 && !hungUp.await(50, TimeUnit.MILLISECONDS); i++) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
            }
        } catch (IOException | InterruptedException gone) {
            hungUp.countDown();
        }
    }

    public record Tea(String name) {}

    public interface Teas {
        @GetExchange("/{name}")
        Tea plain(@PathVariable String name);

        @GetExchange("/{name}")
        Effect<Object, Tea> effect(@PathVariable String name);

        @GetExchange("/{name}")
        Result<Tea> result(@PathVariable String name);

        @GetExchange("/{name}")
        Effect<Object, ResponseEntity<Tea>> entity(@PathVariable String name);

        @GetExchange("/{name}")
        Result<ResponseEntity<Void>> bodiless(@PathVariable String name);

        @GetExchange("/{name}")
        Result<HttpHeaders> headers(@PathVariable String name);

        @GetExchange("/{name}")
        Effect<Object, Optional<Tea>> optional(@PathVariable String name);

        @PostExchange("/{name}")
        Effect<Object, Unit> post(@PathVariable String name);
    }
}
