package dev.fpspring.twins;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;

class MvcTest extends HandlerEntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.web(WebApplicationType.SERVLET).sources(Handlers.class).properties(Applications.MVC);
    }
}
