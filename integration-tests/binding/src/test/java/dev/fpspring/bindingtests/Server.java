package dev.fpspring.bindingtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The same application on each stack, started once on loopback. */
enum Server {
    MVC,
    WEBFLUX;

    private static final HttpClient CLIENT = newClient();
    private static final Map<Server, String> ADDRESSES = new ConcurrentHashMap<>();

    @EnableAutoConfiguration
    @Import({Orders.class, OrderController.class, PartController.class})
    static class Application {}

    record Reply(int status, String contentType, String body) {

        JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        /** The errors of a 400 problem, each as its pointer and its code. */
        List<String> errors() {
            assertThat(status + " " + contentType).as(body).isEqualTo("400 application/problem+json");
            return json().path("errors")
                    .valueStream()
                    .peek(error -> assertThat(error.propertyNames()).containsExactly("pointer", "detail", "code"))
                    .map(error -> error.get("pointer").stringValue() + " "
                            + error.get("code").stringValue())
                    .toList();
        }

        /** The status, the code and the detail of a problem. */
        String problem() {
            assertThat(contentType).as(body).isEqualTo("application/problem+json");
            return status + " " + json().path("code").asString() + " "
                    + json().path("detail").asString();
        }
    }

    String address() {
        return ADDRESSES.computeIfAbsent(
                this,
                server -> "http://127.0.0.1:"
                        + new SpringApplicationBuilder(Application.class)
                                .web(this == MVC ? WebApplicationType.SERVLET : WebApplicationType.REACTIVE)
                                .properties(
                                        "server.port=0",
                                        "server.address=127.0.0.1",
                                        "server.shutdown=immediate",
                                        "server.tomcat.max-swallow-size=-1",
                                        "spring.main.banner-mode=off",
                                        "spring.messages.fallback-to-system-locale=false",
                                        "spring.autoconfigure.exclude=org.springframework.boot.tomcat.autoconfigure.reactive.TomcatReactiveWebServerAutoConfiguration")
                                .run()
                                .getEnvironment()
                                .getProperty("local.server.port"));
    }

    Reply get(String path) {
        return send(HttpRequest.newBuilder(URI.create(address() + path)));
    }

    /** Single quotes stand for double ones. */
    Reply post(String path, String json, String... headers) {
        return post(path, "application/json", BodyPublishers.ofString(json.replace('\'', '"'), UTF_8), headers);
    }

    Reply post(String path, String contentType, BodyPublisher body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address() + path)).POST(body);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    private static HttpClient newClient() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    /**
     * Spring's reactive multipart parser fails if a read ends just before the last byte of a boundary. Netty shrinks the
     * reads of a connection that is kept alive, so a multipart request gets a new one, which reads it whole.
     */
    private static HttpClient clientFor(HttpRequest request) {
        return request.headers().firstValue("Content-Type").orElse("").startsWith("multipart/") ? newClient() : CLIENT;
    }

    private static Reply send(HttpRequest.Builder request) {
        HttpResponse<String> response = clientFor(request.build())
                .sendAsync(
                        request.header("Accept", "application/json")
                                .timeout(Duration.ofSeconds(60))
                                .build(),
                        HttpResponse.BodyHandlers.ofString(UTF_8))
                .join();
        return new Reply(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }
}
