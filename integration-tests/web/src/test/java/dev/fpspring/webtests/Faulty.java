package dev.fpspring.webtests;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Controllers that each have one reason not to start. */
final class Faulty {

    private Faulty() {}

    @RestController
    static class NeedsCatalog {
        @GetMapping("/")
        Effect<Shop.Services, String> list() {
            return Effect.succeed("");
        }
    }

    @RestController
    static class TakesCatalog {
        @GetMapping("/")
        String list(Shop.Services services) {
            return "";
        }
    }

    @RestController
    static class HandlesWithCatalog {
        @GetMapping("/")
        String plain() {
            return "";
        }

        @ExceptionHandler
        Reader<Shop.Services, String> list(IOException failure) {
            return Reader.of("");
        }
    }

    @RestControllerAdvice
    static class AdvisesWithCatalog {
        @ExceptionHandler
        Effect<Shop.Services, String> list(IOException failure) {
            return Effect.succeed("");
        }
    }

    @RestController
    static class BindsContext {
        @PostMapping("/")
        String list(@RequestBody Shop.Services services) {
            return "";
        }
    }

    @RestController
    static class Refuses {
        @GetMapping("/")
        Either<Shop.Refusal, String> list() {
            return Either.right("");
        }
    }

    @RestControllerAdvice
    static class GuardsWithModelAttribute {
        @ModelAttribute("owner")
        Result<String> owner() {
            return Result.failure(new IOException());
        }
    }

    @RestController
    static class GivesReason {
        @GetMapping("/")
        @ResponseStatus(code = HttpStatus.ACCEPTED, reason = "Queued")
        Effect<Object, Unit> queue() {
            return Effect.unit();
        }
    }
}
