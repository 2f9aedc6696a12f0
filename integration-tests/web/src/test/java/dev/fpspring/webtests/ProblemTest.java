package dev.fpspring.webtests;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.fpspring.webtests.Server.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(names = {"MVC", "FLUX"})
class ProblemTest {

    @Parameter
    Server server;

    @ParameterizedTest
    @CsvSource({
        "/fail/domain, 422, Only 3 are left",
        "/fail/annotated, 404, No such item",
        "/fail/reason, 410, Sold for good",
        "/fail/interface, 423,",
        "/fail/configured, 409,",
        "/fail/inherited, 409,",
        "/fail/nearest, 507,",
        "/fail/named, 500,",
        "/fail/response, 429, Slow down",
        "/fail/status, 402, Pay first",
        "/fail/cause, 404, No such item",
        "/fail/completion, 422, Only 3 are left",
        "/fail/checked, 500,",
        "/fail/reset, 500,",
        "/timeout, 503,",
        "/undeclared, 500,",
        "/service-constraint, 500,",
        "/left/exception, 404, No such item",
        "/left/problem/418, 418, As given",
        "/left/problem/200, 500,",
        "/left/mapped, 403, The shop is closed",
        "/throw/domain, 422, Only 3 are left",
        "/route/domain, 422, Only 3 are left",
        "/route/checked, 500,"
    })
    void aFailureBecomesAProblemWithItsStatusAndNoMoreThanItsPublicDetail(String path, int status, String detail) {
        Reply reply = server.get(path);

        JsonNode problem = reply.problem(status);
        assertThat(problem.path("detail").asString(null)).isEqualTo(detail);
        assertThat(problem.path("instance").asString()).isEqualTo(path);
        assertThat(reply.text()).doesNotContain(Failures.SECRET, "Exception");
    }

    @Test
    void anErrorResponseKeepsItsHeaders() {
        assertThat(server.get("/fail/response").header("Retry-After")).isEqualTo("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/html", "application/xml", "image/png", "not a media type"})
    void aProblemIsJsonWhateverTheClientAccepts(String accept) {
        assertThat(server.get("/fail/domain", "Accept", accept)
                        .problem(422)
                        .get("title")
                        .asString())
                .isEqualTo("Unprocessable Content");
    }

    @Test
    void anUnknownFailureIsLoggedOnceWithItsStackAndSetOnTheObservation() {
        List<ILoggingEvent> logged = warningsOf("/fail/logged");

        assertThat(logged).singleElement().satisfies(event -> {
            assertThat(event.getFormattedMessage())
                    .isEqualTo("GET /fail/logged failed with 500 in dev.fpspring.webtests.Failing.fail");
            assertThat(event.getThrowableProxy().getMessage()).isEqualTo(Failures.SECRET);
            assertThat(event.getThrowableProxy().getStackTraceElementProxyArray())
                    .isNotEmpty();
        });
        assertThat(server.bean(Observations.class).ofRequest("/fail/logged").getError())
                .hasMessage(Failures.SECRET);
    }

    @Test
    void anExpectedFailureIsNeitherLoggedNorAnErrorOfTheObservation() {
        assertThat(warningsOf("/fail/annotated")).isEmpty();
        assertThat(server.bean(Observations.class).ofRequest("/fail/annotated").getError())
                .isNull();
    }

    @Test
    void aNullWrapperIsAServerErrorWhoseLogNamesTheHandler() {
        assertThat(server.get("/null-wrapper").problem(500).has("detail")).isFalse();
        assertThat(warningsOf("/null-wrapper"))
                .singleElement()
                .satisfies(event -> assertThat(event.getThrowableProxy().getMessage())
                        .contains("Failing#nullWrapper() gave null instead of Result"));
    }

    @Test
    void anUnknownFailureOfAPlainHandlerIsLeftToSpring() {
        Reply reply = server.get("/throw/unknown");

        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"denied", "credentials", "wrapped-denied"})
    void springSecuritysExceptionsGetTheStatusOfThePlainTwin(String name) {
        Reply anonymous = server.get("/fail/" + name);

        assertThat(anonymous.status()).isEqualTo(server.get("/throw/" + name).status());
        assertThat(anonymous.header("WWW-Authenticate"))
                .isEqualTo(server.get("/throw/" + name).header("WWW-Authenticate"));
        assertThat(server.get("/fail/" + name, Server.AS_ANN).status())
                .isEqualTo(server.get("/throw/" + name, Server.AS_ANN).status());
    }

    @Test
    void accessDeniedStays401ForAStrangerAnd403ForAUser() {
        assertThat(server.get("/fail/denied").status()).isEqualTo(401);
        assertThat(server.get("/fail/denied", Server.AS_ANN).status()).isEqualTo(403);
    }

    @Test
    void aDetailIsTranslatedByTheTypeOfItsException() {
        assertThat(server.get("/fail/domain", "Accept-Language", "fr")
                        .problem(422)
                        .get("detail")
                        .asString())
                .isEqualTo("Épuisé (Only 3 are left)");
    }

    private List<ILoggingEvent> warningsOf(String path) {
        Observations observations = server.bean(Observations.class);
        observations.clear();
        var root = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        ListAppender<ILoggingEvent> events = new ListAppender<>();
        events.start();
        root.addAppender(events);
        try {
            server.get(path);
            observations.ofRequest(path);
        } finally {
            root.detachAppender(events);
        }
        return events.list.stream()
                .filter(event -> event.getLevel().isGreaterOrEqual(ch.qos.logback.classic.Level.WARN))
                .toList();
    }
}
