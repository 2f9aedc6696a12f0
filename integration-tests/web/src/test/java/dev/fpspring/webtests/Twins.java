package dev.fpspring.webtests;

import static dev.fpspring.webtests.Shop.TEA;
import static dev.fpspring.webtests.Shop.pets;

import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.webtests.Shop.Item;
import dev.fpspring.webtests.Shop.Pet;
import dev.fpspring.webtests.Shop.Services;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Each case twice: as a plain handler, and as one that returns a wrapper. Both stacks serve these. */
@RestController
class Twins {

    @GetMapping("/plain/record")
    Item plainRecord() {
        return TEA;
    }

    @GetMapping("/wrapped/record")
    Effect<Services, Item> wrappedRecord() {
        return Effect.using(c -> c.catalog().find());
    }

    @GetMapping("/plain/result")
    Item plainResult() {
        return TEA;
    }

    @GetMapping("/wrapped/result")
    Result<Item> wrappedResult() {
        return Result.success(TEA);
    }

    @GetMapping("/plain/reader")
    Item plainReader() {
        return TEA;
    }

    @GetMapping("/wrapped/reader")
    Reader<Services, Item> wrappedReader() {
        return c -> c.catalog().find();
    }

    @GetMapping("/plain/either")
    Item plainEither() {
        return TEA;
    }

    @GetMapping("/wrapped/either")
    Either<ProblemDetail, Item> wrappedEither() {
        return Either.right(TEA);
    }

    @GetMapping("/plain/validation")
    Item plainValidation() {
        return TEA;
    }

    @GetMapping("/wrapped/validation")
    Validation<Item> wrappedValidation() {
        return Validation.valid(TEA);
    }

    @GetMapping("/plain/string")
    String plainString() {
        return "thé";
    }

    @GetMapping("/wrapped/string")
    Effect<Object, String> wrappedString() {
        return Effect.attempt(() -> "thé");
    }

    @GetMapping("/plain/bytes")
    byte[] plainBytes() {
        return "abc".getBytes(StandardCharsets.UTF_8);
    }

    @GetMapping("/wrapped/bytes")
    Effect<Object, byte[]> wrappedBytes() {
        return Effect.attempt(() -> "abc".getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/plain/resource")
    Resource plainResource() {
        return new ByteArrayResource("0123456789".getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/wrapped/resource")
    Effect<Object, Resource> wrappedResource() {
        return Effect.attempt(() -> new ByteArrayResource("0123456789".getBytes(StandardCharsets.UTF_8)));
    }

    @GetMapping("/plain/null")
    Item plainNull() {
        return null;
    }

    @GetMapping("/wrapped/null")
    Effect<Object, Item> wrappedNull() {
        return Effect.attempt(() -> null);
    }

    @GetMapping("/plain/optional")
    Optional<Item> plainOptional() {
        return Optional.of(TEA);
    }

    @GetMapping("/wrapped/optional")
    Effect<Object, Optional<Item>> wrappedOptional() {
        return Effect.attempt(() -> Optional.of(TEA));
    }

    @GetMapping("/plain/absent")
    Optional<Item> plainAbsent() {
        return Optional.empty();
    }

    @GetMapping("/wrapped/absent")
    Effect<Object, Optional<Item>> wrappedAbsent() {
        return Effect.attempt(() -> Optional.empty());
    }

    @GetMapping("/plain/pets")
    List<Pet> plainPets() {
        return pets();
    }

    @GetMapping("/wrapped/pets")
    Effect<Object, List<Pet>> wrappedPets() {
        return Effect.attempt(() -> pets());
    }

    @GetMapping("/plain/json-view")
    @JsonView(Shop.Summary.class)
    Item plainJsonView() {
        return TEA;
    }

    @GetMapping("/wrapped/json-view")
    @JsonView(Shop.Summary.class)
    Effect<Object, Item> wrappedJsonView() {
        return Effect.attempt(() -> TEA);
    }

    @GetMapping("/plain/entity-inside")
    ResponseEntity<List<Pet>> plainEntityInside() {
        return ResponseEntity.accepted().header("X-Shop", "open").body(pets());
    }

    @GetMapping("/wrapped/entity-inside")
    Effect<Object, ResponseEntity<List<Pet>>> wrappedEntityInside() {
        return Effect.attempt(
                () -> ResponseEntity.accepted().header("X-Shop", "open").body(pets()));
    }

    @GetMapping("/plain/entity-around")
    ResponseEntity<List<Pet>> plainEntityAround() {
        return ResponseEntity.accepted().header("X-Shop", "open").body(pets());
    }

    @GetMapping("/wrapped/entity-around")
    ResponseEntity<Effect<Object, List<Pet>>> wrappedEntityAround() {
        return ResponseEntity.accepted().header("X-Shop", "open").body(Effect.succeed(pets()));
    }

    @GetMapping("/plain/entity-empty")
    ResponseEntity<Item> plainEntityEmpty() {
        return ResponseEntity.notFound().build();
    }

    @GetMapping("/wrapped/entity-empty")
    ResponseEntity<Result<Item>> wrappedEntityEmpty() {
        return ResponseEntity.notFound().build();
    }

    @GetMapping("/plain/entity-unit")
    ResponseEntity<Void> plainEntityUnit() {
        return ResponseEntity.accepted().build();
    }

    @GetMapping("/wrapped/entity-unit")
    ResponseEntity<Result<Unit>> wrappedEntityUnit() {
        return ResponseEntity.accepted().body(Result.success(Unit.INSTANCE));
    }

    @GetMapping("/plain/entity-unknown")
    ResponseEntity<?> plainEntityUnknown() {
        return ResponseEntity.ok(TEA);
    }

    @GetMapping("/wrapped/entity-unknown")
    ResponseEntity<?> wrappedEntityUnknown() {
        return ResponseEntity.ok(Result.success(TEA));
    }

    @GetMapping("/plain/object")
    Object plainObject() {
        return TEA;
    }

    @GetMapping("/wrapped/object")
    Object wrappedObject() {
        return Effect.succeed(TEA);
    }

    @GetMapping("/plain/created")
    @ResponseStatus(HttpStatus.CREATED)
    Item plainCreated() {
        return TEA;
    }

    @GetMapping("/wrapped/created")
    @ResponseStatus(HttpStatus.CREATED)
    Effect<Object, Item> wrappedCreated() {
        return Effect.attempt(() -> TEA);
    }

    @GetMapping("/plain/no-content")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void plainNoContent() {}

    @GetMapping("/wrapped/no-content")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Effect<Object, Unit> wrappedNoContent() {
        return Effect.unit();
    }

    @GetMapping("/plain/unit")
    void plainUnit() {}

    @GetMapping("/wrapped/unit")
    Effect<Object, Unit> wrappedUnit() {
        return Effect.unit();
    }

    @GetMapping("/plain/etag")
    ResponseEntity<Item> plainEtag() {
        return ResponseEntity.ok().eTag("v1").body(TEA);
    }

    @GetMapping("/wrapped/etag")
    Effect<Object, ResponseEntity<Item>> wrappedEtag() {
        return Effect.attempt(() -> ResponseEntity.ok().eTag("v1").body(TEA));
    }

    @GetMapping("/plain/in-future")
    CompletableFuture<List<Pet>> plainInFuture() {
        return CompletableFuture.completedFuture(pets());
    }

    @GetMapping("/wrapped/in-future")
    CompletableFuture<Effect<Services, List<Pet>>> wrappedInFuture() {
        return CompletableFuture.completedFuture(
                Effect.using(Services.class, Services::catalog).as(pets()));
    }

    @GetMapping("/plain/future-inside")
    CompletableFuture<List<Pet>> plainFutureInside() {
        return CompletableFuture.completedFuture(pets());
    }

    @GetMapping("/wrapped/future-inside")
    Effect<Object, CompletableFuture<List<Pet>>> wrappedFutureInside() {
        return Effect.attempt(() -> CompletableFuture.completedFuture(pets()));
    }

    @GetMapping("/plain/in-mono")
    Mono<ResponseEntity<Item>> plainInMono() {
        return Mono.just(ResponseEntity.accepted().body(TEA));
    }

    @GetMapping("/wrapped/in-mono")
    Mono<Result<ResponseEntity<Item>>> wrappedInMono() {
        return Mono.just(Result.success(ResponseEntity.accepted().body(TEA)));
    }

    @GetMapping("/plain/flux-inside")
    Flux<Pet> plainFluxInside() {
        return Flux.fromIterable(pets());
    }

    @GetMapping("/wrapped/flux-inside")
    Effect<Object, Flux<Pet>> wrappedFluxInside() {
        return Effect.attempt(() -> Flux.fromIterable(pets()));
    }

    @GetMapping("/plain/nested")
    Item plainNested() {
        return TEA;
    }

    @GetMapping("/wrapped/nested")
    Result<Effect<Services, Either<ProblemDetail, Item>>> wrappedNested() {
        return Result.success(Effect.using(c -> Either.right(c.catalog().find())));
    }

    @GetMapping("/plain/handled")
    @ResponseStatus(HttpStatus.CREATED)
    Item plainHandled() throws Exception {
        throw Failures.HANDLED;
    }

    @GetMapping("/wrapped/handled")
    @ResponseStatus(HttpStatus.CREATED)
    Effect<Object, Item> wrappedHandled() {
        return Effect.fail(Failures.HANDLED);
    }

    @GetMapping("/plain/handled-later")
    CompletableFuture<Item> plainHandledLater() {
        return CompletableFuture.failedFuture(Failures.HANDLED);
    }

    @GetMapping("/wrapped/handled-later")
    CompletableFuture<Result<Item>> wrappedHandledLater() {
        return CompletableFuture.completedFuture(Result.failure(Failures.HANDLED));
    }

    @GetMapping("/plain/rescued")
    Item plainRescued() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/wrapped/rescued")
    Result<Item> wrappedRescued() {
        return Result.failure(new Failures.Rescued());
    }

    @ExceptionHandler
    @SuppressWarnings("ReferenceEquality")
    String handle(Failures.Handled failure) {
        return failure == Failures.HANDLED ? "the original" : "a copy";
    }

    @ExceptionHandler(UnsupportedOperationException.class)
    @ResponseStatus(HttpStatus.CONFLICT)
    Item plainRescue() {
        return TEA;
    }

    @ExceptionHandler(Failures.Rescued.class)
    @ResponseStatus(HttpStatus.CONFLICT)
    Effect<Services, Item> wrappedRescue() {
        return Effect.using(c -> c.catalog().find());
    }
}
