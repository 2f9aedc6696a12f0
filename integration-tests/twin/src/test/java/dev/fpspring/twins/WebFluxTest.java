package dev.fpspring.twins;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;

class WebFluxTest extends HandlerEntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.web(WebApplicationType.REACTIVE).sources(Handlers.class).properties(Applications.WEBFLUX);
    }
}
