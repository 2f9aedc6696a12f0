package dev.fpspring.it.broken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.autoconfigure.FpTokenAutoConfiguration;
import dev.fpspring.data.Unit;
import dev.fpspring.di.InjectionException;
import dev.fpspring.di.Provider;
import dev.fpspring.di.Token;
import dev.fpspring.effect.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(OutputCaptureExtension.class)
class StartupReportTest {

    interface Mailer {
        void send(String text);
    }

    record Signup(Mailer mail) {}

    @RestController
    @EnableAutoConfiguration
    static class Users {
        @PostMapping("/welcome")
        Effect<Signup, Unit> greet() {
            return Effect.unit();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHandlersMissingBeanStopsTheStartupWithAReport(boolean lazy, CapturedOutput output) {
        assertThatThrownBy(() -> new SpringApplicationBuilder(Users.class)
                        .lazyInitialization(lazy)
                        .properties("server.port=0", "server.address=127.0.0.1")
                        .run()
                        .close())
                .isInstanceOf(RuntimeException.class);

        assertThat(output.getOut())
                .containsSubsequence(
                        "APPLICATION FAILED TO START",
                        "Users#greet()",
                        "context: ",
                        "Signup",
                        "member:  mail, of type ",
                        "Mailer",
                        "Action:",
                        "Define a bean of type");
    }

    static class Providers {
        @Bean
        Provider<String> url() {
            return Provider.of(
                    Token.of("url", String.class), Token.of("port", Integer.class), port -> Effect.succeed(":" + port));
        }
    }

    @Test
    void aTokenWithoutAProviderStopsTheStartupWithAReport(CapturedOutput output) {
        assertThatThrownBy(() -> new SpringApplicationBuilder(Providers.class, FpTokenAutoConfiguration.class)
                        .web(WebApplicationType.NONE)
                        .run()
                        .close())
                .isInstanceOf(InjectionException.class);

        assertThat(output.getOut())
                .containsSubsequence("APPLICATION FAILED TO START", "url", "port", "Action:", "Provider bean");
    }
}
