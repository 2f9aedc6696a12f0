package dev.fpspring.bindingtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodecBindingTest {

    static final String GOOD = "{'email': 'a@b', 'lines': [{'sku': 'TEA-1', 'quantity': 2}]}";
    static final String BAD =
            "{'email': '', 'lines': [{'sku': 'secret', 'quantity': 1}, {'sku': 'TEA-1', 'quantity': 0}]}";

    @ParameterizedTest
    @EnumSource
    void aCodecBeanBindsAndValidatesTheBodyOfAnyHandler(Server server) {
        for (String path : List.of("/orders", "/effect", "/entity", "/generic", "/valid")) {
            assertThat(server.post(path, GOOD).json().at("/lines/0/sku/value").asString())
                    .as(path)
                    .isEqualTo("TEA-1");
            Server.Reply refused = server.post(path, BAD);
            assertThat(refused.errors())
                    .as(path)
                    .containsExactly("/email empty", "/lines/0/sku pattern", "/lines/1/quantity range");
            assertThat(refused.body()).doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aContainerCannotGetRoundTheCodecOfItsElements(Server server) {
        for (String path : List.of("/list", "/array")) {
            assertThat(server.post(path, "[" + GOOD + "," + GOOD + "]").body()).isEqualTo("2");
            assertThat(server.post(path, "[" + GOOD + ", {'lines': []}]").errors())
                    .containsExactly("/1/email required");
        }
        assertThat(server.post("/map", "{'A-1': ['B-2']}").body()).isEqualTo("{Sku[value=A-1]=[Sku[value=B-2]]}");
        assertThat(server.post("/map", "{'a': ['b']}").errors()).containsExactly("/a pattern", "/a/0 pattern");
    }

    @ParameterizedTest
    @EnumSource
    void anOptionalCannotGetRoundTheCodec(Server server) {
        assertThat(server.post("/maybe", BAD).errors()).hasSize(3);
        assertThat(server.post("/maybe", GOOD).body()).isEqualTo("a@b");
        assertThat(server.post("/maybe", "").body()).isEqualTo("none");
    }

    @ParameterizedTest
    @EnumSource
    void noKindOfMapOrQueueGetsRoundTheCodec(Server server) {
        assertThat(server.post("/sorted", "{'a': ['tea']}").errors()).containsExactly("/a/0 pattern");
        assertThat(server.post("/sorted", "{'b': [null], 'a': ['A-1']}").body())
                .isEqualTo("{a=[Optional[Sku[value=A-1]]], b=[Optional.empty]}");
    }

    @ParameterizedTest
    @EnumSource
    void aFormCannotGetRoundTheCodecBySendingTheComponentsOfItsType(Server server) {
        assertThat(server.get("/form?sku.value=x").errors()).containsExactly(" typeMismatch");
    }

    @ParameterizedTest
    @EnumSource
    void aConstructorThatRefusesWhatJacksonBindsGivesViolations(Server server) {
        for (String path : List.of("/tables", "/tables/draft")) {
            assertThat(server.post(path, "[{'seats': 2}, {'seats': 13}]").errors())
                    .containsExactly("/1/seats range");
            assertThat(server.post(path, "[{'seats': -1}]").errors()).containsExactly("/0 invalid");
            assertThat(server.post(path, "[{'seats': -1}]").body()).doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHandlersOwn415IsNotBlamedOnTheContentType(Server server) {
        assertThat(server.post("/picky", GOOD).problem()).startsWith("415").doesNotContain("content_type");
    }

    @Test
    void aMonoAndAFluxAreBoundToo() {
        assertThat(Server.WEBFLUX.post("/mono", GOOD).status()).isEqualTo(200);
        assertThat(Server.WEBFLUX.post("/mono", BAD).errors()).hasSize(3);
        assertThat(Server.WEBFLUX.post("/flux", "[" + GOOD + "," + GOOD + "]").body())
                .isEqualTo("2");
        assertThat(Server.WEBFLUX.post("/flux", "[" + GOOD + ", {'lines': []}]").errors())
                .containsExactly("/1/email required");
    }

    @ParameterizedTest
    @EnumSource
    void aValidationGetsAllViolationsWhileAProblemListsAHundred(Server server) {
        String many = "{'email': 'a', 'lines': [" + "{},".repeat(74) + "{}]}";

        assertThat(server.post("/drafts", GOOD).body()).isEqualTo("[]");
        assertThat(server.post("/drafts", many).json().size()).isEqualTo(150);
        assertThat(server.post("/orders", many).errors()).hasSize(100);
    }

    @ParameterizedTest
    @EnumSource
    void aCodecBeanBindsPathVariablesAndParameters(Server server) {
        assertThat(server.get("/products/TEA-1").body()).isEqualTo("TEA-1");
        assertThat(server.get("/search?q=A-1").body()).isEqualTo("A-1 Optional.empty [] 1");
        assertThat(server.get("/search?q=A-1&near=B-2&not=C-3,D-4&page=2").body())
                .isEqualTo("A-1 Optional[B-2] [C-3, D-4] 2");
        assertThat(server.get("/form?sku=A-1").body()).isEqualTo("A-1");
    }

    @ParameterizedTest
    @EnumSource
    void textThatTheCodecRefusesNeverReachesTheTypesConstructor(Server server) {
        assertThat(server.get("/products/tea").errors()).containsExactly("/sku pattern");
        assertThat(server.get("/search?q=secret").errors()).containsExactly("/q pattern");
        assertThat(server.get("/search?q=secret").body()).doesNotContain("secret");
        assertThat(server.get("/search?q=x&q=A-1").errors()).containsExactly("/q pattern");
        assertThat(server.get("/search?q=A-1&near=x").errors()).containsExactly("/near pattern");
        assertThat(server.get("/search?q=A-1&not=x&not=C-3&not=y").errors())
                .containsExactly("/not/0 pattern", "/not/2 pattern");
        assertThat(server.get("/form?sku=x").errors()).containsExactly("/sku typeMismatch");
    }

    @ParameterizedTest
    @EnumSource
    void withoutACodecAValidationUsesJacksonAndBeanValidation(Server server) {
        assertThat(server.post("/parties", "{'host_name': 'Zoë', 'guests': []}")
                        .json()
                        .get("host_name")
                        .asString())
                .isEqualTo("Zoë");
        assertThat(server.post("/parties", "{'guests': [{'age': 'secret'}]}").errors())
                .containsExactly("/guests/0/age typeMismatch");
        assertThat(server.post("/parties", "null").errors()).containsExactly(" required");
        assertThat(server.post("/parties", "{'valid': {'host_name': 'Zoë'}}").errors())
                .containsExactly("/host_name NotBlank");
        assertThat(server.post("/parties/strict", "[{'host_name': 'Alice'}, {'host_name': 'Al'}]")
                        .body())
                .isEqualTo("[\"/1/host_name Size\"]");
    }

    @ParameterizedTest
    @EnumSource
    void aFailedValidHasTheShapeOfAFailedCodec(Server server) {
        String party = "{'host_name': ' ', 'guests': [{'age': 20}, {'age': 15}]}";

        assertThat(server.post("/parties/valid", party).errors())
                .containsExactly("/guests/1/age Min", "/host_name NotBlank");
        assertThat(server.post("/parties", party).json().get("errors"))
                .isEqualTo(server.post("/parties/valid", party).json().get("errors"));
        assertThat(server.post("/valid", GOOD.replace("a@b", "a".repeat(21))).errors())
                .containsExactly("/email Size");
    }

    @ParameterizedTest
    @EnumSource
    void messagesFollowTheRequestsLanguage(Server server) {
        assertThat(server.post("/orders", BAD, "Accept-Language", "de")
                        .json()
                        .at("/errors/0/detail")
                        .asString())
                .isEqualTo("ist leer");
        assertThat(server.post("/orders", "", "Accept-Language", "de").problem())
                .isEqualTo("400 empty Der Inhalt fehlt.");
        assertThat(server.post("/parties", "{}", "Accept-Language", "de")
                        .json()
                        .at("/errors/0/detail")
                        .asString())
                .isEqualTo("darf nicht leer sein");
    }

    @ParameterizedTest
    @EnumSource
    void anOptionalBodyMayBeAbsent(Server server) {
        assertThat(server.post("/optional", "").body()).isEqualTo("none");
        assertThat(server.post("/optional", null, BodyPublishers.noBody()).body())
                .isEqualTo("none");
        assertThat(server.post("/optional", BAD).errors()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource
    void aBodyWithoutACodecIsLeftToSpringAndOurTypesHaveTheirJsonForm(Server server) {
        String expected = "{\"host\":{\"success\":\"b\"}}";

        assertThat(server.post(
                                "/parties/plain",
                                "application/xml",
                                BodyPublishers.ofString("<p><host_name>b</host_name></p>"))
                        .body())
                .isEqualTo(expected);
        assertThat(server.post("/parties/plain", "{").contentType()).isEqualTo("application/json");
    }
}
