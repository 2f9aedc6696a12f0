package dev.fpspring.ecosystem.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.web.client.HttpCall;
import dev.fpspring.web.client.UpstreamBodyException;
import dev.fpspring.web.client.UpstreamConnectionException;
import dev.fpspring.web.client.UpstreamException;
import dev.fpspring.web.client.UpstreamStatusException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient;

@Timeout(30)
class HttpCallTest {

    private final Upstream upstream = new Upstream();
    private final RestClient rest = Factory.JDK.clientOf(upstream);
    private final HttpCall<Object> call = HttpCall.of(() -> rest.get().uri("/prices?key=secret"));

    record Price(String sku, long cents) {}

    @AfterEach
    void stop() throws IOException {
        upstream.close();
    }

    @Test
    void nothingIsSentUntilItRunsAndEachRunSendsAgain() {
        upstream.willSend(Reply.of(200, "one"), Reply.of(200, "two"));
        Effect<Object, String> text = call.text();

        assertThat(upstream.requests).isEmpty();
        assertThat(List.of(valueOf(text), valueOf(text))).containsExactly("one", "two");
    }

    @Test
    void bytesArriveUnchanged() {
        upstream.willSend(Reply.of(200, new byte[] {0, -1, 13, 10}));

        assertThat(valueOf(call.bytes())).containsExactly(0, -1, 13, 10);
    }

    @Test
    void textIsInItsDeclaredCharsetOrElseInUtf8() {
        upstream.willSend(
                Reply.of(
                        200,
                        "café".getBytes(StandardCharsets.ISO_8859_1),
                        "Content-Type: text/plain;charset=ISO-8859-1"),
                Reply.of(200, "café", "Content-Type: text/plain"),
                Reply.of(200, "café", "Content-Type: nonsense"));

        assertThat(List.of(valueOf(call.text()), valueOf(call.text()), valueOf(call.text())))
                .containsOnly("café");
    }

    @Test
    void jsonKeepsItsElementType() {
        upstream.willSend(Reply.of(200, "[{\"sku\":\"tea\",\"cents\":5}]", "Content-Type: application/vnd.shop+json"));

        assertThat(valueOf(call.json(new ParameterizedTypeReference<List<Price>>() {})))
                .containsExactly(new Price("tea", 5));
        assertThat(upstream.requests.get(0)).contains("Accept: application/json");
    }

    @Test
    void anAcceptHeaderOfTheClientIsKept() {
        upstream.willSend(Reply.json("1"));
        RestClient versioned =
                rest.mutate().defaultHeader("Accept", "application/vnd.v2+json").build();

        assertThat(valueOf(HttpCall.of(versioned::get).json(Long.class))).isEqualTo(1);
        assertThat(upstream.requests.get(0)).contains("Accept: application/vnd.v2+json\n");
    }

    @Test
    void anEntityHasTheStatusAndTheHeadersAndMayLackABody() {
        upstream.willSend(
                Reply.of(201, "7", "Content-Type: application/json", "Location: /7"),
                Reply.of(204, ""),
                Reply.of(202, "dropped", "Location: /8"));

        ResponseEntity<Long> created = valueOf(call.entity(Long.class));

        assertThat(created.getStatusCode().value()).isEqualTo(201);
        assertThat(created.getHeaders().getLocation()).hasPath("/7");
        assertThat(created.getBody()).isEqualTo(7);
        assertThat(valueOf(call.entity(Long.class)).getBody()).isNull();
        assertThat(valueOf(call.bodiless()).getHeaders().getLocation()).hasPath("/8");
    }

    @Test
    void aWrongContentTypeIsNamed() {
        upstream.willSend(Reply.of(200, "<html>Please sign in</html>", "Content-Type: text/html"));

        assertThatThrownBy(() -> valueOf(call.json(String.class)))
                .isInstanceOf(UpstreamBodyException.class)
                .hasMessage("GET " + upstream.url() + "/prices answered with text/html, but JSON was expected");
    }

    @Test
    void aMissingOrUnreadableBodyNamesTheExpectedType() {
        upstream.willSend(Reply.of(204, ""), Reply.json("null"), Reply.json("{\"cents\": \"many\"}"), Reply.json("{"));

        for (String what : List.of("no value", "no value", "cannot be read", "cannot be read")) {
            assertThatThrownBy(() -> valueOf(call.json(Price.class)))
                    .isInstanceOf(UpstreamBodyException.class)
                    .hasMessageContainingAll(what, "Price");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStatusOutside2xxIsATypedFailureWithItsProblem(Factory factory) {
        String body = "{\"status\":409,\"detail\":\"Épuisé\",\"left\":2}";
        upstream.willSend(
                Reply.of(409, body, "Content-Type: application/problem+json", "X-Request: 12"), Reply.of(404, ""));
        Effect<Object, Price> price =
                HttpCall.of(factory.clientOf(upstream)::get).json(Price.class);

        UpstreamStatusException conflict = refusalOf(price);

        assertThat(conflict.status().value()).isEqualTo(409);
        assertThat(conflict.headers().getFirst("x-request")).isEqualTo("12");
        assertThat(conflict.headers().getContentType()).isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
        assertThat(conflict.body()).isEqualTo(body);
        assertThat(conflict.isBodyTruncated()).isFalse();
        assertThat(conflict.problem().orElseThrow().getDetail()).isEqualTo("Épuisé");
        assertThat(conflict.problem().orElseThrow().getProperties()).containsEntry("left", 2);
        assertThat(conflict).hasMessageEndingWith(" answered 409");
        assertThat(refusalOf(price).status().value()).isEqualTo(404);
    }

    @Test
    void aMalformedProblemOrOtherJsonIsNoProblem() {
        upstream.willSend(
                Reply.of(500, "{oops", "Content-Type: application/problem+json"),
                Reply.of(300, "{}", "Content-Type: application/json"));

        assertThat(refusalOf(call.text()).problem()).isEmpty();
        assertThat(refusalOf(call.text()).problem()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anErrorBodyThatNeverEndsIsCutAndItsConnectionClosed(Factory factory) throws InterruptedException {
        upstream.willSend(Reply.unfinished(500, "x".repeat(20_000)));

        UpstreamStatusException error =
                refusalOf(HttpCall.of(factory.clientOf(upstream)::get).text());

        assertThat(error.body()).hasSize(16 * 1024);
        assertThat(error.isBodyTruncated()).isTrue();
        assertThat(upstream.isHungUpOnWhileSendingMore()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void jsonThatCannotBeReadClosesItsConnection(Factory factory) throws InterruptedException {
        // Reactor's stream returns nothing until it can fill the buffer of the parser.
        upstream.willSend(Reply.unfinished(200, "[" + "true, ".repeat(5_000)));

        assertThatThrownBy(() ->
                        valueOf(HttpCall.of(factory.clientOf(upstream)::get).json(Price.class)))
                .isInstanceOf(UpstreamBodyException.class);
        assertThat(upstream.isHungUpOnWhileSendingMore()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void responsesThatWereReadGiveTheirConnectionBack(Factory factory) {
        HttpCall<Object> get = HttpCall.of(factory.clientOf(upstream)::get);
        for (int round = 0; round < 10; round++) {
            upstream.willSend(Reply.json("[1]"), Reply.of(404, "gone"), Reply.of(200, "dropped"));
            assertThat(valueOf(get.json(int[].class))).containsExactly(1);
            assertThat(refusalOf(get.text()).body()).isEqualTo("gone");
            assertThat(valueOf(get.bodiless()).hasBody()).isFalse();
        }

        // An asynchronous pool may take a connection back just after the next call has asked for one.
        assertThat(upstream.connections).hasSizeLessThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void aBodyThatBreaksOffIsAConnectionFailure(Factory factory) {
        upstream.willSend(
                Reply.unfinished(200, "[1, 2").thenHangUp(),
                Reply.unfinished(200, "[1, 2").thenHangUp());
        HttpCall<Object> get = HttpCall.of(factory.clientOf(upstream)::get);

        assertThatThrownBy(() -> valueOf(get.text())).isInstanceOf(UpstreamConnectionException.class);
        assertThatThrownBy(() -> valueOf(get.json(int[].class)))
                .isInstanceOf(factory == Factory.SIMPLE ? UpstreamException.class : UpstreamConnectionException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"JDK", "JETTY", "APACHE"})
    void aCompressedBodyIsNotTakenForOneThatBrokeOff(Factory factory) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(compressed)) {
            gzip.write('a');
        }
        upstream.willSend(Reply.of(200, compressed.toByteArray(), "Content-Encoding: gzip"));

        assertThat(valueOf(HttpCall.of(factory.clientOf(upstream)::get).text())).isEqualTo("a");
    }

    private static <A> A valueOf(Effect<Object, A> effect) {
        return effect.run(Unit.INSTANCE).getOrThrow();
    }

    private static UpstreamStatusException refusalOf(Effect<Object, ?> effect) {
        return catchThrowableOfType(UpstreamStatusException.class, () -> valueOf(effect));
    }
}
