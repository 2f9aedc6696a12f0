package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.webtests.Server.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Status, headers and body bytes of a wrapped endpoint equal those of its plain twin. */
class ResponseShapesTest {

    private static final String TEA = "{\"name\":\"tea\",\"stock\":3}";
    private static final String PETS = "[{\"kind\":\"Cat\",\"name\":\"Tom\"},{\"kind\":\"Dog\",\"name\":\"Rex\"}]";

    private static final List<Case> BOTH = List.of(
            get("record", 200, TEA),
            get("result", 200, TEA),
            get("reader", 200, TEA),
            get("either", 200, TEA),
            get("validation", 200, TEA),
            get("string", 200, "thé"),
            get("bytes", 200, "abc"),
            get("resource", 200, "0123456789"),
            get("resource", 206, "234", "Range", "bytes=2-4"),
            get("null", 200, ""),
            get("optional", 200, TEA),
            get("absent", 200, "null"),
            get("pets", 200, PETS),
            get("json-view", 200, "{\"name\":\"tea\"}"),
            get("record", 200, "<Item><name>tea</name><stock>3</stock></Item>", "Accept", "application/xml"),
            get("entity-inside", 202, PETS),
            get("entity-around", 202, PETS),
            get("entity-empty", 404, ""),
            get("entity-unit", 202, ""),
            get("entity-unknown", 200, TEA),
            get("object", 200, TEA),
            get("created", 201, TEA),
            get("no-content", 204, ""),
            get("unit", 200, ""),
            new Case("HEAD", "record", 200, "", List.of()),
            get("etag", 200, TEA),
            get("etag", 304, "", "If-None-Match", "\"v1\""),
            get("view", 200, "page of Item[name=tea, stock=3]"),
            get("in-future", 200, PETS),
            get("future-inside", 200, PETS),
            get("in-mono", 202, TEA),
            get("flux-inside", 200, PETS),
            get("generic-one", 200, "{\"kind\":\"Cat\",\"name\":\"Tom\"}"),
            get("nested", 200, TEA),
            get("handled", 200, "the original"),
            get("handled-later", 200, "the original"),
            get("rescued", 409, TEA));

    private static final List<Case> MVC = List.of(
            get("redirect", 302, ""),
            get("generic", 200, PETS),
            get("sse", 200, "data: tick\n\n"),
            get("stream", 200, "streamed"),
            get("in-callable", 200, TEA),
            get("not-modified", 304, "", "If-None-Match", "\"v1\""),
            get("own-response", 200, "by hand"),
            get("record", 406, "", "Accept", "image/png"));

    private static final List<Case> FLUX = List.of(get("redirect", 303, ""), get("events", 200, "data: tick\n\n"));

    static Stream<Arguments> cases() {
        return Stream.concat(
                Stream.concat(BOTH.stream(), MVC.stream()).map(twin -> Arguments.of(Server.MVC, twin)),
                Stream.concat(BOTH.stream(), FLUX.stream()).map(twin -> Arguments.of(Server.FLUX, twin)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aWrappedEndpointAnswersLikeItsPlainTwin(Server server, Case twin) {
        Reply plain = twin.call(server, "/plain/");

        assertThat(plain.status()).isEqualTo(twin.status());
        // Spring 7.0 writes no space after the name of an event's field.
        assertThat(plain.text().replace("data:tick", "data: tick")).isEqualTo(twin.body());
        assertThat(twin.call(server, "/wrapped/")).isEqualTo(plain);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aPlainEndpointAnswersAsItDoesWithoutTheLibrary(Server server, Case twin) {
        Server without = server == Server.MVC ? Server.MVC_WITHOUT_FP : Server.FLUX_WITHOUT_FP;

        assertThat(twin.call(server, "/plain/").toString().replace(":" + server.port(), ":" + without.port()))
                .isEqualTo(twin.call(without, "/plain/").toString());
    }

    @Test
    void onWebFluxA406IsSpringsOwnErrorPageAsForThePlainTwin() {
        Reply plain = Server.FLUX.get("/plain/record", "Accept", "image/png");
        Reply wrapped = Server.FLUX.get("/wrapped/record", "Accept", "image/png");

        assertThat(wrapped.status()).isEqualTo(plain.status()).isEqualTo(406);
        assertThat(wrapped.header("Content-Type")).isEqualTo(plain.header("Content-Type"));
        // The page has the time, the path and an id of the request.
        String varying = "\"(timestamp|path|requestId)\":\"[^\"]*\"";
        assertThat(wrapped.text().replaceAll(varying, ""))
                .isEqualTo(plain.text().replaceAll(varying, ""));
    }

    @Test
    void aFailureAfterTheResponseIsCommittedAddsNothingToIt() {
        Reply plain = Server.MVC.get("/plain/committed");

        assertThat(plain.text()).isEqualTo("done");
        assertThat(Server.MVC.get("/wrapped/committed")).isEqualTo(plain);
    }

    @Test
    void responseBodyAdviceSeesThePlainType() {
        assertThat(Server.MVC.get("/wrapped/record").header("X-Advised")).isEqualTo("Item");
    }

    @Test
    void anApplicationKeepsItsOwnWebMvcRegistrations() {
        assertThat(Server.MVC.get("/wrapped/record").header("X-Adapter")).isEqualTo("own");
    }

    private static Case get(String path, int status, String body, String... headers) {
        return new Case("GET", path, status, body, List.of(headers));
    }

    record Case(String method, String path, int status, String body, List<String> headers) {

        Reply call(Server server, String prefix) {
            return server.send(method, prefix + path, "", headers.toArray(String[]::new));
        }
    }
}
