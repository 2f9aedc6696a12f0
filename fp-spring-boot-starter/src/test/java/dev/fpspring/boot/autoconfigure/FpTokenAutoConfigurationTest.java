package dev.fpspring.boot.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.boot.context.FromToken;
import dev.fpspring.di.InjectionException;
import dev.fpspring.di.Injector;
import dev.fpspring.di.MultiToken;
import dev.fpspring.di.Provider;
import dev.fpspring.di.Token;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.effect.Managed;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

class FpTokenAutoConfigurationTest {

    static final Token<Clock> CLOCK = Token.of("clock", Clock.class);
    static final Token<String> ZONE = Token.of("zone", String.class);
    static final Token<Integer> PORT = Token.of("port", Integer.class, port -> Provider.constant(port, 80));
    static final MultiToken<String> TAGS = MultiToken.ofItems("tags", String.class);

    @Configuration(proxyBeanMethods = false)
    static class Providers {
        @Bean
        Provider<String> zone() {
            return Provider.of(
                    ZONE, CLOCK, clock -> Effect.succeed(clock.getZone().getId()));
        }

        @Bean
        @Order(2)
        Provider<String> second() {
            return Provider.constant(TAGS.item(), "b");
        }

        @Bean
        @Order(1)
        Provider<String> first() {
            return Provider.constant(TAGS.item(), "a");
        }

        @Bean
        Token<Integer> port() {
            return PORT;
        }
    }

    private final ApplicationContextRunner bare = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class, FpEffectAutoConfiguration.class, FpTokenAutoConfiguration.class));
    private final ApplicationContextRunner application =
            bare.withUserConfiguration(Providers.class).withBean("utc", Clock.class, Clock::systemUTC);

    @Test
    void providerBeansFeedTheInjectorAndATokenWithoutOneGetsTheBeanOfItsType() {
        application.run(beans -> {
            assertThat(resolve(beans, ZONE)).isEqualTo("Z");
            assertThat(resolve(beans, TAGS)).containsExactly("a", "b");
        });
    }

    @Test
    void ofSeveralBeansTheOneWithTheTokensNameIsTaken() {
        application
                .withBean("clock", Clock.class, () -> Clock.system(ZoneOffset.ofHours(2)))
                .run(beans -> assertThat(resolve(beans, ZONE)).isEqualTo("+02:00"));
        application
                .withBean("other", Clock.class, Clock::systemUTC)
                .run(beans -> assertThat(beans).getFailure().hasMessageContainingAll("zone", "clock", "utc, other"));
    }

    @Test
    void aMissingProviderStopsTheStartupEvenUnderLazyInitialization() {
        bare.withUserConfiguration(Providers.class)
                .withInitializer(
                        beans -> beans.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(beans -> assertThat(beans)
                        .getFailure()
                        .isInstanceOf(InjectionException.class)
                        .hasMessageContainingAll("zone", "clock"));
    }

    record Settings(
            @FromToken("zone") String zone,
            @FromToken("port") int port,
            @FromToken("tags") List<String> tags,
            Extras extras) {}

    interface Extras {
        @FromToken("zone")
        Optional<String> zone();

        @FromToken("proxy")
        Optional<String> proxy();
    }

    @Test
    void aMemberCanBeFilledByAToken() {
        application.run(beans -> {
            Settings settings = (Settings) beans.getBean(ContextResolver.class).get(Settings.class);

            assertThat(settings).isEqualTo(new Settings("Z", 80, List.of("a", "b"), settings.extras()));
            assertThat(settings.extras().zone()).contains("Z");
            assertThat(settings.extras().proxy()).isEmpty();
        });
    }

    record Misspelt(@FromToken("zones") String zone) {}

    record Mistyped(@FromToken("tags") List<Integer> tags) {}

    @Test
    void aMemberWithAnUnknownTokenOrTheWrongTypeFailsTheCheck() {
        application.run(beans -> {
            ContextResolver resolver = beans.getBean(ContextResolver.class);

            assertThatThrownBy(() -> resolver.get(Misspelt.class))
                    .hasMessageContainingAll("No token is named 'zones'", "zone, port");
            assertThatThrownBy(() -> resolver.get(Mistyped.class))
                    .hasMessageContaining("gives a java.util.List<java.lang.String>");
        });
    }

    record Pool(List<String> events) implements DisposableBean {
        @Override
        public void destroy() {
            events.add("pool destroyed");
        }
    }

    @Test
    void aResourceIsReleasedBeforeTheBeanThatItWasMadeFrom() {
        List<String> events = new ArrayList<>();
        Token<AutoCloseable> lease = Token.of("lease", AutoCloseable.class);
        Provider<AutoCloseable> provider = Provider.managed(
                lease,
                Token.of("pool", Pool.class),
                pool -> Managed.fromCloseable(
                        Effect.<Object, AutoCloseable>succeed(() -> events.add("lease released"))));

        bare.withBean(Provider.class, () -> provider)
                .withBean(Pool.class, () -> new Pool(events), definition -> definition.setLazyInit(true))
                .run(beans -> assertThat(resolve(beans, lease)).isNotNull());

        assertThat(events).containsExactly("lease released", "pool destroyed");
    }

    @Test
    void theInjectorBacksOffForTheApplicationsOwn() {
        application
                .withBean(Injector.class, () -> Injector.of(Provider.constant(ZONE, "own")))
                .run(beans -> assertThat(resolve(beans, ZONE)).isEqualTo("own"));
    }

    private static <T> T resolve(ApplicationContext beans, Token<T> token) {
        return beans.getBean(EffectRunner.class)
                .run(Injector.class, token.resolve())
                .getOrThrow();
    }
}
