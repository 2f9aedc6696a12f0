package dev.fpspring.webtests;

import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.util.Collections;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** The ways in which applications handle exceptions themselves. */
final class OwnHandling {

    private OwnHandling() {}

    @RestController
    static class Orders {
        @GetMapping("/fail/{name}")
        Result<String> fail(@PathVariable String name) {
            return Result.failure(Failures.named(name));
        }

        @GetMapping("/wrapped/{count}")
        Validation<List<String>> wrapped(@PathVariable int count) {
            return Validation.traverse(
                    Collections.nCopies(count, "x"), item -> Validation.invalid(Violation.of("no", "no")));
        }

        @GetMapping("/plain/{count}")
        int plain(@PathVariable int count) {
            return count;
        }

        @GetMapping("/effect")
        Effect<Object, String> effect() {
            return Effect.succeed("ran");
        }
    }

    @RestControllerAdvice
    static class CatchAll {
        @ExceptionHandler
        ResponseEntity<String> handle(Exception failure) {
            return ResponseEntity.status(599).body(failure.getClass().getSimpleName());
        }
    }

    @RestControllerAdvice
    static class ServletEntities extends ResponseEntityExceptionHandler {}

    @RestControllerAdvice
    static class ReactiveEntities
            extends org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler {}
}
