package dev.fpspring.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.observation.Sensitive;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
class LogFormatsTest {

    record Login(String user, @Sensitive String password) {}

    private static final Effect<Object, Object> WORK = Effect.succeed(new Login("ada\nINFO forged", "hunter2"))
            .tapSLog("read")
            .then(Effect.fail(new IOException("gone")).logEntryExit("inner"))
            .logEntryExit("outer");

    /** Logging is global, so the last format must not stay. */
    @AfterAll
    static void restoreTheConsoleFormat() {
        runWith("");
    }

    @ParameterizedTest
    @CsvSource({"ecs, /fp/", "logstash, /fp.", "gelf, /_fp."})
    void theFactsAreFieldsInAStructuredFormat(String format, String prefix, CapturedOutput output) {
        runWith(format);

        List<JsonNode> records = output.getOut()
                .lines()
                .filter(line -> line.contains("dev.fpspring.effect"))
                .map(JsonMapper.shared()::readTree)
                .toList();
        assertThat(records).hasSize(5);
        long outerId = records.get(0).at(prefix + "id").longValue();
        JsonNode tap = records.get(1);
        assertThat(tap.at(prefix + "message").asString()).isEqualTo("read");
        assertThat(tap.at(prefix + "value").asString()).isEqualTo("Login[user=ada\\nINFO forged, password=***]");
        assertThat(tap.at(prefix + "operation").asString()).isEqualTo(Long.toString(outerId));
        JsonNode failure = records.get(3);
        assertThat(failure.at(prefix + "name").asString()).isEqualTo("inner");
        assertThat(failure.at(prefix + "parent").longValue()).isEqualTo(outerId);
        assertThat(failure.at(prefix + "outcome").asString()).isEqualTo("failure");
        assertThat(failure.at(prefix + "error").asString()).isEqualTo("java.io.IOException: gone");
        assertThat(failure.at(prefix + "duration_ms").isNumber()).isTrue();
        assertThat(output.getErr()).isEmpty();
    }

    @Test
    void theFactsAreReadableInTheConsoleFormat(CapturedOutput output) {
        runWith("");

        assertThat(output.getOut()
                        .lines()
                        .filter(line -> line.contains("dev.fpspring.effect"))
                        .map(line -> line.substring(line.indexOf(" : ") + 3).replaceAll("=[0-9.]+", "=N")))
                .containsExactly(
                        "[entering] outer id=N",
                        "read value=Login[user=ada\\nINFO forged, password=***]",
                        "[entering] inner id=N parent=N",
                        "[throwing] inner id=N parent=N duration=Nms error=java.io.IOException: gone",
                        "[throwing] outer id=N duration=Nms error=java.io.IOException: gone");
    }

    private static void runWith(String format) {
        LoggingSystem.get(LogFormatsTest.class.getClassLoader()).cleanUp();
        System.clearProperty("CONSOLE_LOG_STRUCTURED_FORMAT");
        try (var application = new SpringApplicationBuilder(
                        FpContextAutoConfiguration.class,
                        FpTelemetryAutoConfiguration.class,
                        FpEffectAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .properties("logging.structured.format.console=" + format, "spring.main.banner-mode=off")
                .run()) {
            assertThat(application.getBean(EffectRunner.class).run(WORK).isSuccess())
                    .isFalse();
        }
    }
}
