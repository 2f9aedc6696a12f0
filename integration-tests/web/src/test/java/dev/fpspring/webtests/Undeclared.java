package dev.fpspring.webtests;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.util.concurrent.CompletableFuture;
import org.reactivestreams.Publisher;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Handlers whose types do not show what their later value is. */
@RestController
class Undeclared {
    @GetMapping("/later/mono/{value}")
    Mono<Object> mono(@PathVariable String value) {
        return Mono.fromCallable(() -> named(value));
    }

    @GetMapping("/later/future/{value}")
    CompletableFuture<?> future(@PathVariable String value) {
        return mono(value).toFuture();
    }

    @GetMapping("/later/publisher/{value}")
    Publisher<?> publisher(@PathVariable String value) {
        return mono(value);
    }

    @GetMapping("/later/object/{value}")
    Object object(@PathVariable String value) {
        return mono(value);
    }

    @GetMapping("/later/entity-inside/{value}")
    Mono<ResponseEntity<?>> entityInside(@PathVariable String value) {
        return mono(value).map(ResponseEntity::ok);
    }

    @GetMapping("/later/entity-around/{value}")
    ResponseEntity<Mono<?>> entityAround(@PathVariable String value) {
        return ResponseEntity.ok(mono(value));
    }

    @GetMapping("/later/effect/{value}")
    Effect<Object, Object> effect(@PathVariable String value) {
        return Effect.succeed(mono(value));
    }

    private static Object named(String value) {
        return switch (value) {
            case "plain" -> Shop.TEA;
            case "effect" -> Effect.succeed(Shop.TEA);
            case "failure" -> Result.failure(Failures.named("checked"));
            default -> throw new IllegalStateException(value);
        };
    }
}
