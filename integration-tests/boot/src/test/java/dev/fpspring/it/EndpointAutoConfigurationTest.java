package dev.fpspring.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.actuate.EffectsEndpoint;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEndpointAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;

class EndpointAutoConfigurationTest {

    private final ApplicationContextRunner hidden = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class,
                    FpTelemetryAutoConfiguration.class,
                    FpEffectAutoConfiguration.class,
                    FpEndpointAutoConfiguration.class));
    private final ApplicationContextRunner exposed =
            hidden.withPropertyValues("management.endpoints.web.exposure.include=effects");

    @Test
    void theEndpointDoesNotExistUntilItIsExposed() {
        hidden.run(beans -> assertThat(beans).doesNotHaveBean(EffectsEndpoint.class));
    }

    @Test
    void theEndpointCountsWithNoRegistryAtAll() {
        exposed.run(beans -> {
            beans.getBean(EffectRunner.class)
                    .run(Effect.unit().logEntryExit("job"))
                    .getOrThrow();

            assertThat(beans.getBean(EffectsEndpoint.class)
                            .effects()
                            .operations()
                            .get("job")
                            .count())
                    .isEqualTo(1);
        });
    }

    @RestController
    static class Greetings {
        @GetMapping("/hello")
        Effect<StringBuilder, String> hello() {
            return Effect.using(StringBuilder::toString);
        }
    }

    @Test
    void theEndpointShowsWebFluxHandlers() {
        exposed.withBean(RequestMappingHandlerMapping.class)
                .withBean(Greetings.class)
                .withBean("text", StringBuilder.class, StringBuilder::new)
                .run(beans -> assertThat(
                                beans.getBean(EffectsEndpoint.class).effects().handlers())
                        .singleElement()
                        .satisfies(handler -> {
                            assertThat(handler.handler()).endsWith("Greetings#hello()");
                            assertThat(handler.contexts().get(0).beans()).containsExactly("text");
                        }));
    }

    @Test
    void theEndpointBacksOffForTheApplicationsOwn() {
        exposed.withBean("own", EffectsEndpoint.class)
                .run(beans ->
                        assertThat(beans).getBeanNames(EffectsEndpoint.class).containsExactly("own"));
    }
}
