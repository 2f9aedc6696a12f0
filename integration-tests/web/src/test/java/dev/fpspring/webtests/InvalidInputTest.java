package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.webtests.Server.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(names = {"MVC", "FLUX"})
class InvalidInputTest {

    private static final String BASKET = """
            {"email": "hunter2", "order_lines": [{"how_many": 1}, {"how_many": -77}]}""";
    private static final String AT_LEAST_ONE = " Min: must be greater than or equal to 1";

    @Parameter
    Server server;

    @Test
    void anInvalidValidationListsItsViolationsInOrder() {
        assertThat(server.get("/invalid/2").errors())
                .containsExactly("/0 range: must be small", "/1 range: must be small");
    }

    @Test
    void atMostAHundredViolationsAreListedAndTheRestAreCounted() {
        assertThat(server.get("/invalid/130").errors()).hasSize(100);
        assertThat(server.get("/invalid/130").problem(400).get("omittedErrors").asInt())
                .isEqualTo(30);
        assertThat(server.get("/invalid/100").problem(400).has("omittedErrors")).isFalse();
    }

    @Test
    void aFailedValidPointsAtTheNamesThatTheClientSentAndEchoesNoValue() {
        Reply reply = server.post("/baskets", BASKET);

        assertThat(reply.errors())
                .containsExactly(
                        "/email Email: must be a well-formed email address", "/order_lines/1/how_many" + AT_LEAST_ONE);
        assertThat(reply.text()).doesNotContain("hunter2", "77");
        assertThat(reply.problem(400).get("detail"))
                .isEqualTo(server.get("/invalid/1").problem(400).get("detail"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/lines", "/proxied"})
    void methodValidationHasTheSameShape(String path) {
        assertThat(server.post(path + "?max=0", "[{\"how_many\": 1}, {\"how_many\": 0}]")
                        .errors())
                .containsExactly("/1/how_many" + AT_LEAST_ONE, "/max" + AT_LEAST_ONE);
    }

    @Test
    void aValueOfTheWrongTypeIsPointedAtAndNotEchoed() {
        Map<String, Reply> replies = Map.of(
                "/count", server.get("/invalid/x"),
                "/max", server.post("/lines?max=hunter2", "[]"),
                "/page", server.get("/search?page=hunter2"),
                "/order_lines/0/how_many", server.post("/baskets", "{\"order_lines\": [{\"how_many\": \"hunter2\"}]}"));

        replies.forEach((pointer, reply) -> {
            assertThat(reply.errors()).containsExactly(pointer + " typeMismatch: has the wrong type or format");
            assertThat(reply.text()).doesNotContain("hunter2");
        });
    }

    @Test
    void otherBindingErrorsAreProblemsThatNameTheCause() {
        assertThat(server.post("/baskets", "{\n\"email\": hunter2}")
                        .problem(400)
                        .get("detail")
                        .asString())
                .startsWith("The request body is malformed at line 2, column ");
        assertThat(server.post("/baskets", "").problem(400).get("detail").asString())
                .containsIgnoringCase("request body");
        assertThat(server.post("/lines", "[]").problem(400).get("detail").asString())
                .contains("'max'");
        assertThat(server.post("/baskets", "a", "Content-Type", "text/csv")
                        .problem(415)
                        .get("detail")
                        .asString())
                .contains("text/csv");
    }

    @Test
    void messagesAreTranslatedThroughTheMessageSource() {
        Reply invalid = server.get("/invalid/1", "Accept-Language", "fr");

        assertThat(invalid.errors()).containsExactly("/0 range: /0 est trop grand");
        assertThat(invalid.problem(400).get("detail").asString()).isEqualTo("Requête invalide");
        assertThat(server.post("/baskets", BASKET, "Accept-Language", "fr").errors())
                .contains("/email Email: adresse incorrecte");
    }

    @Test
    void aFailedValidOfAPlainHandlerIsLeftToSpring() {
        Reply reply = server.post("/plain-baskets", BASKET);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
    }
}
