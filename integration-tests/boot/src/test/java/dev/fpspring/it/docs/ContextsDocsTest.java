package dev.fpspring.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.EffectRunnerCustomizer;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTokenAutoConfiguration;
import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.boot.context.FromToken;
import dev.fpspring.data.Result;
import dev.fpspring.di.Injector;
import dev.fpspring.di.Provider;
import dev.fpspring.di.Token;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

class ContextsDocsTest {

    interface UserRepository {
        String find(long id);
    }

    interface Mailer {
        String send(String user);
    }

    interface HasUsers {
        UserRepository users();
    }

    interface HasMail {
        Mailer mail();
    }

    @EffectContext
    record Signup(UserRepository users, Mailer mail) implements HasUsers, HasMail {}

    Effect<Signup, String> welcome(long id) {
        return Effect.using(HasUsers.class, c -> c.users().find(id))
                .flatMap(user -> Effect.using(HasMail.class, c -> c.mail().send(user)));
    }

    static final Token<Integer> PORT = Token.of("port", Integer.class, port -> Provider.constant(port, 25));
    static final Token<String> SERVER = Token.of("server", String.class);

    @AutoConfigurationPackage
    static class Application {
        @Bean
        UserRepository users() {
            return id -> "Ada";
        }

        @Bean
        Mailer mailer() {
            return user -> "Welcome, " + user;
        }

        @Bean
        Provider<String> server() {
            return Provider.of(SERVER, PORT, port -> Effect.succeed("localhost:" + port));
        }

        record Mailing(@FromToken("server") String server, Mailer mail) {}

        @Bean
        EffectRunnerCustomizer ownExecutor() {
            return builder -> builder.executor(new SimpleAsyncTaskExecutor("effects-"));
        }
    }

    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withUserConfiguration(Application.class)
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class, FpEffectAutoConfiguration.class, FpTokenAutoConfiguration.class));

    @Test
    void theRunnerFillsTheContext() {
        application.run(beans -> {
            EffectRunner runner = beans.getBean(EffectRunner.class);
            Result<String> sent = runner.run(Signup.class, welcome(7));

            assertThat(sent).isEqualTo(Result.success("Welcome, Ada"));
            assertThat(runner.run(Application.Mailing.class, Effect.using(Application.Mailing::server)))
                    .isEqualTo(Result.success("localhost:25"));
            assertThat(runner.runAsync(
                                    Effect.attempt(() -> Thread.currentThread().getName()))
                            .await()
                            .getOrThrow())
                    .startsWith("effects-");
        });
    }

    @Test
    void anInjectorWorksWithoutSpring() {
        Provider<String> server = Provider.of(SERVER, PORT, port -> Effect.succeed("localhost:" + port));
        Result<String> address = Injector.of(server).run(SERVER); // Success[value=localhost:25]

        assertThat(address).hasToString("Success[value=localhost:25]");
    }
}
