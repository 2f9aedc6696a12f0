package dev.fpspring.web;

import dev.fpspring.effect.EffectRunner;
import dev.fpspring.web.reactive.Monos;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.mock.http.MockHttpInputMessage;
import reactor.core.publisher.Mono;

/** Takes the paths that use an optional library if it is there. */
public final class Probe implements Callable<List<Object>> {

    @Override
    public List<Object> call() {
        Problems problems = Problems.builder().build();
        Exception unreadable = new HttpMessageNotReadableException("", new MockHttpInputMessage(new byte[0]));
        try (EffectRunner runner = EffectRunner.builder().build()) {
            return List.of(
                    problems.toResponse(new IOException(), Locale.ROOT)
                            .getStatusCode()
                            .value(),
                    problems.toResponse(unreadable, Locale.ROOT).getStatusCode().value(),
                    Monos.fromEffect(runner, Monos.toEffect(Mono.just("value"))).block());
        }
    }
}
