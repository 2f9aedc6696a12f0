package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real server on loopback. Each starts when it is first used, and lives until the tests end. */
@SuppressWarnings("ImmutableEnumChecker")
enum Server {
    MVC(MvcApplication.class, WebApplicationType.SERVLET),
    FLUX(FluxApplication.class, WebApplicationType.REACTIVE),
    MVC_WITHOUT_FP(
            MvcApplication.class,
            WebApplicationType.SERVLET,
            "routes=false",
            "spring.autoconfigure.exclude=dev.fpspring.boot.autoconfigure.FpWebMvcAutoConfiguration"),
    FLUX_WITHOUT_FP(
            FluxApplication.class,
            WebApplicationType.REACTIVE,
            "routes=false",
            "spring.autoconfigure.exclude=dev.fpspring.boot.autoconfigure.FpWebFluxAutoConfiguration");

    static final String[] AS_ANN = {
        "Authorization", "Basic " + HttpHeaders.encodeBasicAuth("ann", "pw", StandardCharsets.UTF_8)
    };

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Supplier<ConfigurableApplicationContext> application;

    Server(Class<?> source, WebApplicationType type, String... properties) {
        application = SingletonSupplier.of(() -> new SpringApplicationBuilder(source)
                .web(type)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "server.tomcat.max-keep-alive-requests=-1",
                        "spring.main.banner-mode=off",
                        "fp.web.statuses.dev.fpspring.webtests.Failures.Busy=409",
                        "fp.web.statuses[dev.fpspring.webtests.Failures$VeryBusy]=507")
                .properties(properties)
                .run());
    }

    static UserDetails ann() {
        return User.withUsername("ann").password("{noop}pw").build();
    }

    <T> T bean(Class<T> type) {
        return application.get().getBean(type);
    }

    int port() {
        return application.get().getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    Reply get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    Reply post(String path, String json, String... headers) {
        return send(
                "POST",
                path,
                json,
                Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    Reply send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
                .timeout(Duration.ofSeconds(30))
                .header("Accept-Language", "en")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = Result.attempt(() ->
                        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(StandardCharsets.ISO_8859_1)))
                .getOrThrow();
        Map<String, List<String>> received = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        received.putAll(response.headers().map());
        received.remove("Date");
        return new Reply(response.statusCode(), received, response.body());
    }

    /** @param bytes one character for each byte, so that equal replies have equal bytes */
    record Reply(int status, Map<String, List<String>> headers, String bytes) {

        String text() {
            return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        }

        String header(String name) {
            return String.join(",", headers.getOrDefault(name, List.of()));
        }

        /** The body, once it has shown to be a problem with this status. */
        JsonNode problem(int expected) {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            JsonNode problem = JsonMapper.shared().readTree(text());
            assertThat(problem.path("status").asInt()).isEqualTo(expected);
            return problem;
        }

        /** Each error of a 400 problem, as its pointer, its code and its detail. */
        List<String> errors() {
            return problem(400)
                    .path("errors")
                    .valueStream()
                    .map(error -> error.get("pointer").asString() + " "
                            + error.get("code").asString() + ": "
                            + error.get("detail").asString())
                    .toList();
        }
    }
}
