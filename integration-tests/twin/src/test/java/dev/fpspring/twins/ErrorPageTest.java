package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.effect.Effect;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** A browser that asks for a view gets the error page. */
class ErrorPageTest {
    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    @ParameterizedTest
    @EnumSource(names = {"SERVLET", "REACTIVE"})
    void onlyABrowserThatAsksForAViewGetsThePage(WebApplicationType stack) {
        try (var application = Applications.web(stack, "", Work.class, Twins.class, Pages.class)
                .run()) {
            Map.of("DOMAIN_FAILURE", 422, "INVALID_INPUT", 400, "CHECKED_FAILURE", 500, "TIMEOUT", 503)
                    .forEach((scenario, status) -> {
                        for (String view : List.of("/plain/", "/effect/")) {
                            HttpResponse<String> page =
                                    Applications.get(application, view + scenario, "Accept", BROWSER);
                            assertThat(page.statusCode()).as(view + scenario).isEqualTo(status);
                            assertThat(page.body()).contains("Whitelabel Error Page");
                        }
                        for (List<String> request : List.of(
                                List.of("/effect/", "application/json"),
                                List.of("/effect/", "*/*"),
                                List.of("/effect/", "application/json,text/html;q=0.1"),
                                List.of("/body/", BROWSER),
                                List.of("/entity/", BROWSER))) {
                            HttpResponse<String> problem =
                                    Applications.get(application, request.get(0) + scenario, "Accept", request.get(1));
                            assertThat(problem.statusCode()).isEqualTo(status);
                            assertThat(problem.headers().firstValue("Content-Type"))
                                    .as("%s", request)
                                    .hasValue("application/problem+json");
                        }
                    });
        }
    }

    @Controller
    static class Pages {
        @org.springframework.beans.factory.annotation.Autowired
        private Twins twins;

        @GetMapping("/plain/{scenario}")
        public String plain(@PathVariable String scenario) throws Exception {
            return twins.plain(scenario);
        }

        @GetMapping("/effect/{scenario}")
        public Effect<Work, String> effect(@PathVariable String scenario) {
            return twins.effect(scenario);
        }

        @ResponseBody
        @GetMapping("/body/{scenario}")
        Effect<Work, String> body(@PathVariable String scenario) {
            return twins.effect(scenario);
        }

        @GetMapping("/entity/{scenario}")
        Effect<Work, ResponseEntity<String>> entity(@PathVariable String scenario) {
            return twins.effect(scenario).map(ResponseEntity::ok);
        }
    }
}
