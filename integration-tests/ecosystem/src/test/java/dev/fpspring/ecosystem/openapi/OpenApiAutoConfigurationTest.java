package dev.fpspring.ecosystem.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpOpenApiAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpWebMvcAutoConfiguration;
import dev.fpspring.web.openapi.ContextParameterHider;
import org.junit.jupiter.api.Test;
import org.springdoc.core.configuration.SpringDocConfiguration;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;

class OpenApiAutoConfigurationTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    FpContextAutoConfiguration.class,
                    FpTelemetryAutoConfiguration.class,
                    FpEffectAutoConfiguration.class,
                    FpWebMvcAutoConfiguration.class,
                    FpOpenApiAutoConfiguration.class,
                    WebMvcAutoConfiguration.class));

    private final WebApplicationContextRunner withSpringdoc = runner.withConfiguration(
            AutoConfigurations.of(SpringDocConfiguration.class, SpringDocConfigProperties.class));

    @Test
    void itIsSilentWithoutSpringdoc() {
        runner.withClassLoader(new FilteredClassLoader("org.springdoc", "io.swagger"))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(FpOpenApiAutoConfiguration.class));
    }

    @Test
    void itIsSilentWhenSpringdocIsTurnedOff() {
        withSpringdoc
                .withPropertyValues("springdoc.api-docs.enabled=false")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(FpOpenApiAutoConfiguration.class));
    }

    @Test
    void itBacksOffForTheUsersOwnBean() {
        withSpringdoc
                .withBean("own", ContextParameterHider.class, () -> new ContextParameterHider(parameter -> false))
                .run(context -> assertThat(context)
                        .hasSingleBean(FpOpenApiAutoConfiguration.class)
                        .getBeanNames(ContextParameterHider.class)
                        .containsExactly("own"));
    }
}
