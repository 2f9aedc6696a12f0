package dev.fpspring.webtests;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpWebFluxAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpWebMvcAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.assertj.ApplicationContextAssertProvider;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webflux.autoconfigure.WebFluxAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.client.MockMvcWebTestClient;
import org.springframework.web.context.WebApplicationContext;

/** A small application without a server, for the settings that each need a context of their own. */
enum Stack {
    MVC,
    FLUX;

    static AutoConfigurations library() {
        return AutoConfigurations.of(
                FpContextAutoConfiguration.class,
                FpTelemetryAutoConfiguration.class,
                FpEffectAutoConfiguration.class,
                FpWebMvcAutoConfiguration.class,
                FpWebFluxAutoConfiguration.class);
    }

    AbstractApplicationContextRunner<?, ?, ? extends ApplicationContextAssertProvider<?, ?>> with(Class<?>... beans) {
        return this == MVC
                ? new WebApplicationContextRunner()
                        .withConfiguration(library())
                        .withConfiguration(AutoConfigurations.of(WebMvcAutoConfiguration.class))
                        .withUserConfiguration(beans)
                : new ReactiveWebApplicationContextRunner()
                        .withConfiguration(library())
                        .withConfiguration(AutoConfigurations.of(WebFluxAutoConfiguration.class))
                        .withUserConfiguration(beans);
    }

    WebTestClient client(ApplicationContext application) {
        return this == MVC
                ? MockMvcWebTestClient.bindToApplicationContext((WebApplicationContext) application)
                        .build()
                : WebTestClient.bindToApplicationContext(application).build();
    }
}
