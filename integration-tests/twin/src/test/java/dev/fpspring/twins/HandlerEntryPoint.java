package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.net.http.HttpResponse;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A handler of either web stack, on a real server. */
abstract class HandlerEntryPoint extends EntryPoint {

    @Override
    Set<Form> wrappers() {
        return EnumSet.complementOf(EnumSet.of(Form.PLAIN));
    }

    @Override
    String observe(Form form, Scenario scenario) {
        HttpResponse<String> response = Applications.get(application, "/" + form.method() + "/" + scenario);
        return response.statusCode() + " "
                + (response.statusCode() == 200
                        ? response.body()
                        : response.headers().firstValue("Content-Type").orElse(""));
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return switch (scenario) {
            case VALUE -> "200 tea";
            case NULL -> "200 ";
            case DOMAIN_FAILURE -> "422 application/problem+json";
            case INVALID_INPUT -> "400 application/problem+json";
            case CHECKED_FAILURE -> "500 application/json";
            case TIMEOUT -> "503 application/problem+json";
        };
    }

    /** A failure that nobody handles is a problem, and not Boot's error page. */
    @Override
    Optional<String> departure(Scenario scenario) {
        return Optional.of("500 application/problem+json").filter(problem -> scenario == Scenario.CHECKED_FAILURE);
    }

    @RestController
    static class Handlers extends Twins {
        @Override
        @GetMapping("/plain/{scenario}")
        public String plain(@PathVariable String scenario) throws Exception {
            return super.plain(scenario);
        }

        @Override
        @GetMapping("/effect/{scenario}")
        public Effect<Work, String> effect(@PathVariable String scenario) {
            return super.effect(scenario);
        }

        @Override
        @GetMapping("/reader/{scenario}")
        public Reader<Work, String> reader(@PathVariable String scenario) {
            return super.reader(scenario);
        }

        @Override
        @GetMapping("/result/{scenario}")
        public Result<String> result(@PathVariable String scenario) {
            return super.result(scenario);
        }

        @Override
        @GetMapping("/either/{scenario}")
        public Either<Exception, String> either(@PathVariable String scenario) {
            return super.either(scenario);
        }

        @Override
        @GetMapping("/validation/{scenario}")
        public Validation<String> validation(@PathVariable String scenario) {
            return super.validation(scenario);
        }
    }
}
