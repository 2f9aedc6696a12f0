package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import java.util.ArrayDeque;
import java.util.Queue;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.event.EventListener;

class EventListenerTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Twins.class, Listeners.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        return Scenario.describe(Result.attempt(() -> {
            application.publishEvent(new Request(form.method(), scenario.name()));
            return bean(Listeners.class).published.poll();
        }));
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.outcome();
    }

    public record Request(String form, String scenario) {}

    static class Listeners {
        final Queue<String> published = new ArrayDeque<>();

        @Autowired
        private Twins twins;

        @EventListener
        void onValue(String value) {
            published.add(value);
        }

        @EventListener(condition = "#request.form == 'plain'")
        public String plain(Request request) throws Exception {
            return twins.plain(request.scenario());
        }

        @EventListener(condition = "#request.form == 'effect'")
        public Effect<Work, String> effect(Request request) {
            return twins.effect(request.scenario());
        }

        @EventListener(condition = "#request.form == 'result'")
        public Result<String> result(Request request) {
            return twins.result(request.scenario());
        }

        @EventListener(condition = "#request.form == 'either'")
        public Either<Exception, String> either(Request request) {
            return twins.either(request.scenario());
        }

        @EventListener(condition = "#request.form == 'validation'")
        public Validation<String> validation(Request request) {
            return twins.validation(request.scenario());
        }
    }
}
