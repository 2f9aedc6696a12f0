package dev.fpspring.benchmarks;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A Boot application with no settings and no server. */
@EnableAutoConfiguration
class Applications {

    static ConfigurableApplicationContext start(Class<?>... beans) {
        return new SpringApplicationBuilder(Applications.class)
                .sources(beans)
                .web(WebApplicationType.NONE)
                .properties("logging.level.root=warn", "spring.main.banner-mode=off")
                .run();
    }
}
