package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.net.http.HttpResponse;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.builder.SpringApplicationBuilder;

class ActuatorTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.web(WebApplicationType.SERVLET)
                .sources(Twins.class, OfPlain.class, OfEffect.class, OfResult.class, OfEither.class, OfValidation.class)
                .properties(Applications.MVC + "actuate", "management.endpoints.web.exposure.include=*");
    }

    @Override
    String observe(Form form, Scenario scenario) {
        HttpResponse<String> response = Applications.get(application, "/actuator/" + form.method() + "/" + scenario);
        return response.statusCode() + (response.statusCode() == 200 ? " " + response.body() : "");
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return switch (scenario) {
            case VALUE -> "200 tea";
            case NULL -> "404";
            case DOMAIN_FAILURE -> "422";
            case INVALID_INPUT -> "400";
            case CHECKED_FAILURE -> "500";
            case TIMEOUT -> "503";
        };
    }

    @Endpoint(id = "plain")
    static class OfPlain {
        @Autowired
        private Twins twins;

        @ReadOperation
        public String plain(@Selector String scenario) throws Exception {
            return twins.plain(scenario);
        }
    }

    @Endpoint(id = "effect")
    static class OfEffect {
        @Autowired
        private Twins twins;

        @ReadOperation
        public Effect<Work, String> effect(@Selector String scenario) {
            return twins.effect(scenario);
        }
    }

    @Endpoint(id = "result")
    static class OfResult {
        @Autowired
        private Twins twins;

        @ReadOperation
        public Result<String> result(@Selector String scenario) {
            return twins.result(scenario);
        }
    }

    @Endpoint(id = "either")
    static class OfEither {
        @Autowired
        private Twins twins;

        @ReadOperation
        public Either<Exception, String> either(@Selector String scenario) {
            return twins.either(scenario);
        }
    }

    @Endpoint(id = "validation")
    static class OfValidation {
        @Autowired
        private Twins twins;

        @ReadOperation
        public Validation<String> validation(@Selector String scenario) {
            return twins.validation(scenario);
        }
    }
}
