package dev.fpspring.bindingtests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RealBodiesTest {

    private static final String JSON = "application/json";
    private static final List<String> PATHS = List.of("/orders", "/effect", "/drafts", "/parties");
    private static final int LIMIT = 10 * 1024 * 1024;

    @ParameterizedTest
    @EnumSource
    void anyEncodingThatIsMarkedOrDeclaredGivesTheSameText(Server server) {
        String text = "Zoë 東京 Привет 😀";

        assertThat(List.of(
                        email(server, JSON, order(text), UTF_8),
                        email(server, JSON, "\uFEFF" + order(text), UTF_8),
                        email(server, JSON, "\uFEFF" + order(text), UTF_16LE),
                        email(server, JSON, order(text), UTF_16BE),
                        email(server, JSON + ";charset=UTF-16", order(text), UTF_16LE),
                        email(server, JSON + ";charset=ISO-8859-1", "\uFEFF" + order(text), UTF_8),
                        email(server, JSON + ";charset=GB18030", order(text), Charset.forName("GB18030")),
                        email(server, "application/merge-patch+json", order(text), UTF_8)))
                .containsOnly(text);
        assertThat(email(server, JSON + "; charset=\"windows-1252\"", order("Zoë €"), Charset.forName("windows-1252")))
                .isEqualTo("Zoë €");
    }

    @ParameterizedTest
    @EnumSource
    void anUndeclaredLegacyCharsetIsRefusedWithTheRemedy(Server server) {
        assertThat(server.post("/orders", JSON, BodyPublishers.ofString("\"Zoë\"", ISO_8859_1))
                        .problem())
                .isEqualTo(
                        "400 encoding The request body is not valid UTF-8 at byte 4. Send UTF-8, or name the charset in the Content-Type.");
    }

    @ParameterizedTest
    @EnumSource
    void anUnreadableBodyIsAProblemThatNamesTheCause(Server server) {
        for (String path : PATHS) {
            assertThat(server.post(path, "").problem()).isEqualTo("400 empty The request body is empty.");
            assertThat(server.post(path, null, BodyPublishers.noBody()).problem())
                    .isEqualTo("400 empty The request body is empty.");
            assertThat(server.post(path, "{\r\n  'a': 1,\r\n}").problem())
                    .isEqualTo("400 syntax The request body is not valid JSON at line 3, column 1.");
            assertThat(server.post(path, "{'a': [{'b': 1, 'b': 2}]}").problem())
                    .isEqualTo("400 duplicate_key The request body has a duplicate key at line 1, column 17: /a/0/b.");
            assertThat(server.post(path, "[".repeat(501)).problem())
                    .startsWith("400 limit The request body is nested deeper than 500 levels");
            assertThat(server.post(path, "{'a': 1e999999999}").problem())
                    .startsWith("400 limit The request body has a number of more than 1000 digits");
        }
    }

    @ParameterizedTest
    @EnumSource
    void noOtherContentTypeGetsRoundTheCodec(Server server) {
        for (String type : Arrays.asList(
                "application/xml",
                "text/plain",
                "application/x-www-form-urlencoded",
                JSON + ";charset=none",
                "json",
                "*/*",
                null)) {
            for (String path : PATHS) {
                assertThat(server.post(path, type, BodyPublishers.ofString("<order><email/></order>"))
                                .problem())
                        .as("%s to %s", type, path)
                        .startsWith("415 content_type The Content-Type must be application/json");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void tenMegabytesPassAndOneByteMoreDoesNotAlsoWhenChunked(Server server) {
        String largest = order("a") + " ".repeat(LIMIT - order("a").length());
        String refusal = "413 too_large The request body is larger than 10485760 bytes.";

        assertThat(server.post("/orders", largest).status()).isEqualTo(200);
        assertThat(server.post("/orders", JSON, chunked(largest)).status()).isEqualTo(200);
        assertThat(server.post("/orders", JSON, chunked(largest + " ")).problem())
                .isEqualTo(refusal);
        assertThat(server.post("/orders", largest + " ").problem()).isEqualTo(refusal);
    }

    @ParameterizedTest
    @EnumSource
    void aBodyOfSoManyTinyValuesThatItsTreeWouldFillTheHeapIsRefused(Server server) {
        assertThat(server.post("/list", "[" + "0,".repeat(LIMIT / 4) + "0]").problem())
                .startsWith("400 limit The request body has more than 2621440 tokens");
    }

    private static BodyPublisher chunked(String body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
    }

    private static String order(String email) {
        return "{\r\n\"email\": \"" + email + "\",\r\n\"lines\": []\r\n}\r\n";
    }

    private static String email(Server server, String contentType, String body, Charset charset) {
        Server.Reply reply = server.post("/orders", contentType, BodyPublishers.ofString(body, charset));
        return reply.json().path("email").asString(reply.body());
    }
}
