package dev.fpspring.it.callbacks;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.aop.MainEffect;
import dev.fpspring.boot.autoconfigure.FpAnnotationAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

@Timeout(60)
class MainEffectTest {

    @Test
    void programsRunInOrderWithTheirContextAndTheArguments() {
        try (ConfigurableApplicationContext application = Job.start("succeed")) {
            assertThat(application.getBean(StringBuilder.class)).hasToString("first succeed");
        }
    }

    @ParameterizedTest
    @CsvSource({"fail, 1", "code, 7"})
    void aFailureGivesANonZeroExitCode(String argument, int code) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", Job.class.getName(), argument)
                .redirectErrorStream(true);
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process job = command.start();

        assertThat(job.getInputStream()).asString(StandardCharsets.UTF_8).contains("the job failed");
        assertThat(job.waitFor()).isEqualTo(code);
    }

    @Test
    void aFailureThatIsTheProgramsValueIsItsFailure() {
        IOException error = new IOException();
        MainEffect<Object> program = arguments -> Effect.attempt(() -> Result.failure(error));

        BARE.withBean(MainEffect.class, () -> program)
                .run(application -> assertThatThrownBy(() ->
                                application.getBean(ApplicationRunner.class).run(new DefaultApplicationArguments()))
                        .isSameAs(error));
    }

    @Test
    void aMissingContextStopsTheStartup() {
        BARE.withUserConfiguration(Lacking.class)
                .run(application -> assertThat(application)
                        .getFailure()
                        .hasMessageContainingAll("the main effect 'report'", "StringBuilder"));
    }

    @Test
    void aShutdownCancelsTheProgramAndWaitsForItsFinalizers() {
        CountDownLatch started = new CountDownLatch(1);
        AtomicBoolean released = new AtomicBoolean();
        MainEffect<Object> endless = arguments -> Effect.perform(started::countDown)
                .then(Effect.never())
                .ensuring(Effect.sleep(Duration.ofMillis(50)).peek(unit -> released.set(true)));

        BARE.withBean(MainEffect.class, () -> endless).run(application -> {
            ApplicationRunner runner = application.getBean(ApplicationRunner.class);
            FutureTask<Boolean> main = new FutureTask<>(() -> {
                runner.run(new DefaultApplicationArguments());
                return Thread.interrupted();
            });
            new Thread(main).start();
            started.await();

            application.close();

            assertThat(released).isTrue();
            assertThat(main.get()).as("still interrupted").isFalse();
        });
    }

    record Output(StringBuilder text) {}

    @ImportAutoConfiguration({
        FpContextAutoConfiguration.class,
        FpEffectAutoConfiguration.class,
        FpAnnotationAutoConfiguration.class
    })
    static class Job {

        public static void main(String[] arguments) {
            start(arguments).close();
        }

        static ConfigurableApplicationContext start(String... arguments) {
            return new SpringApplicationBuilder(Job.class)
                    .web(WebApplicationType.NONE)
                    .run(arguments);
        }

        @Bean
        StringBuilder text() {
            return new StringBuilder();
        }

        @Bean
        @Order(2)
        MainEffect<Output> second() {
            return arguments -> switch (arguments.getNonOptionArgs().get(0)) {
                case "fail" -> Effect.fail(new IOException("the job failed"));
                case "code" -> Effect.fail(new Coded());
                default -> Effect.using(output -> output.text().append(arguments.getSourceArgs()[0]));
            };
        }

        @Bean
        @Order(1)
        MainEffect<Output> first() {
            return arguments -> Effect.using(output -> output.text().append("first "));
        }
    }

    static class Lacking {

        @Bean
        MainEffect<Output> report() {
            return arguments -> Effect.unit();
        }
    }

    static final class Coded extends RuntimeException implements ExitCodeGenerator {

        private static final long serialVersionUID = 1L;

        Coded() {
            super("the job failed");
        }

        @Override
        public int getExitCode() {
            return 7;
        }
    }
}
