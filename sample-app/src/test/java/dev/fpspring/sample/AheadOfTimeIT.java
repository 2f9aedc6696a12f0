package dev.fpspring.sample;

import static dev.fpspring.sample.ShopClient.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged jar from the bean definitions that process-aot generated. */
class AheadOfTimeIT {

    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+) ");

    @Test
    void theJarServesRequestsWithAotEnabled(@TempDir Path directory) throws Exception {
        Path log = directory.resolve("service.log");
        Process service = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dspring.aot.enabled=true",
                        "-jar",
                        "target/sample-app.jar",
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> !service.isAlive()
                            || STARTED.matcher(Files.readString(log)).find());
            String output = Files.readString(log);
            Matcher started = STARTED.matcher(output);
            assertThat(started.find()).as(output).isTrue();
            assertThat(output).contains("Starting AOT-processed");
            ShopClient shop = new ShopClient(Integer.parseInt(started.group(1)));

            assertThat(shop.order(line("KETTLE", 1)).getStatusCode().value()).isEqualTo(201);
            assertThat(shop.change("/orders/1", 0, 2).getStatusCode().value()).isEqualTo(200);
            assertThat(shop.order(line("KETTLE", 1), line("MUG", 101))
                            .getStatusCode()
                            .value())
                    .isEqualTo(409);
            assertThat(shop.order(line("KETTLE", 0))
                            .getBody()
                            .at("/errors/0/pointer")
                            .asString())
                    .isEqualTo("/lines/0/quantity");
            assertThat(shop.stockOf("KETTLE")).isEqualTo(8);
            assertThat(shop.page("/v3/api-docs").getBody())
                    .contains("Rfc9457Problem")
                    .doesNotContain("Effect");
            assertThat(shop.page("/actuator/prometheus").getBody())
                    .containsPattern("fp_effect_seconds_count\\{.*name=\"placeOrder\",outcome=\"success\".*} 1");
        } finally {
            service.destroyForcibly().waitFor();
        }
    }
}
