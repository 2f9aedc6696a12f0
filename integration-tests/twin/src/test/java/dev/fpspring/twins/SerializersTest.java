package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.function.CheckedFunction;
import jakarta.json.bind.JsonbBuilder;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Boot's other JSON libraries, as the writers of a response. */
class SerializersTest {
    @ParameterizedTest
    @ValueSource(strings = {"jackson", "jackson2", "gson", "jsonb"})
    void eachWritesTheSameFormsAndRefusesAnEffect(String library) {
        try (var application = Applications.web(WebApplicationType.SERVLET, library, Reports.class)
                .properties("spring.http.converters.preferred-json-mapper=" + library)
                .run()) {
            assertThat(Applications.get(application, "/wrappers").body())
                    .isEqualTo(
                            "[{\"success\":7},{\"failure\":{}},{\"failure\":{\"detail\":\"Sold out\"}},{\"left\":{}},{\"right\":\"tea\"},"
                                    + "{\"invalid\":[{\"pointer\":\"\",\"detail\":\"is too big\",\"code\":\"size\"}]}]");
            assertThat(Applications.get(application, "/effect").statusCode()).isEqualTo(500);
            if (!library.equals("jsonb")) {
                assertThat(Applications.get(application, "/reader").statusCode())
                        .isEqualTo(500);
            }
        }
    }

    @Test
    void aMapperThatWasNeverToldOfTheLibraryRefusesAnEffectAndHidesAFailure() {
        List<CheckedFunction<Object, String>> jacksons = List.of(
                new JsonMapper()::writeValueAsString,
                new com.fasterxml.jackson.databind.ObjectMapper()::writeValueAsString);
        for (Effect<Object, ?> effect : List.<Effect<Object, ?>>of(
                Effect.unit(), Effect.attempt(() -> 1), Effect.unit().map(Object::toString))) {
            assertThat(jacksons)
                    .allSatisfy(mapper -> assertThatThrownBy(() -> mapper.apply(List.of(effect)))
                            .hasStackTraceContaining("Run it"));
            assertThatThrownBy(() -> JsonbBuilder.create().toJson(List.of(effect)))
                    .hasStackTraceContaining("Run it");
        }
        assertThat(jacksons)
                .allSatisfy(mapper -> assertThat(mapper.apply(Result.failure(new IOException("secret"))))
                        .isEqualTo("{\"failure\":{}}"));
    }

    public record Report(Object total) {}

    @RestController
    static class Reports {
        @GetMapping("/wrappers")
        List<Object> wrappers() {
            Exception secret = new IllegalStateException("secret");
            return List.of(
                    Result.success(7),
                    Result.failure(secret),
                    Result.failure(new Scenario.SoldOut()),
                    Either.left(secret),
                    Either.right("tea"),
                    Validation.invalid(Violation.of("size", "is too big").withCause(secret)));
        }

        @GetMapping("/effect")
        Report effect() {
            return new Report(Effect.attempt(() -> 7));
        }

        @GetMapping("/reader")
        Report reader() {
            return new Report(Reader.of(7));
        }
    }
}
