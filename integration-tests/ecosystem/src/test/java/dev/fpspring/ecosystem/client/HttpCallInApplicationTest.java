package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.ecosystem.app.EcosystemApplication;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient;

@SpringBootTest(classes = EcosystemApplication.class, webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class HttpCallInApplicationTest {

    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

    private final Upstream upstream = new Upstream();

    @LocalServerPort
    private int port;

    @AfterEach
    void stop() throws IOException {
        upstream.close();
    }

    @Test
    void anUpstream404ThatNobodyHandlesIsOur500AndShowsNothing() {
        upstream.willSend(Reply.of(
                404,
                "{\"status\":404,\"detail\":\"secret\"}",
                "Content-Type: application/problem+json",
                "X-Secret: 1"));

        ResponseEntity<String> response = get("/relay");

        assertThat(response.getStatusCode().value()).isEqualTo(500);
        assertThat(response.getBody()).doesNotContain("secret", "404", "localhost");
        assertThat(response.getHeaders().containsHeader("X-Secret")).isFalse();
    }

    @Test
    void unreadableUpstreamJsonIsNotOurCallersFault() {
        upstream.willSend(Reply.json("{\"cents\": \"secret\"}"));

        ResponseEntity<String> response = get("/relay");

        assertThat(response.getStatusCode().value()).isEqualTo(500);
        assertThat(response.getBody()).doesNotContain("secret");
    }

    @Test
    void theTraceReachesTheOtherServiceFromParallelBranchesToo() {
        Reply item = Reply.json("{\"name\": \"tea\", \"cents\": 1}");
        upstream.willSend(item, item);

        assertThat(get("/relay-twice").getStatusCode().value()).isEqualTo(200);
        assertThat(upstream.requests)
                .hasSize(2)
                .allSatisfy(head -> assertThat(head).contains("traceparent: 00-" + TRACE));
    }

    private ResponseEntity<String> get(String path) {
        return RestClient.create("http://localhost:" + port)
                .get()
                .uri(path + "?port=" + URI.create(upstream.url()).getPort())
                .header("traceparent", "00-" + TRACE + "-00f067aa0ba902b7-01")
                .retrieve()
                .onStatus(status -> true, (request, response) -> {})
                .toEntity(String.class);
    }
}
