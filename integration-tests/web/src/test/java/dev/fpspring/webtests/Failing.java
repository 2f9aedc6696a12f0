package dev.fpspring.webtests;

import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.webtests.Shop.Item;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Handlers that fail, or that refuse their input. Both stacks serve these. */
@RestController
class Failing {

    private final Validator validator;

    Failing(Validator validator) {
        this.validator = validator;
    }

    @GetMapping("/fail/{name}")
    Effect<Object, Item> fail(@PathVariable String name) {
        return Effect.fail(Failures.named(name));
    }

    @GetMapping("/throw/{name}")
    Item plain(@PathVariable String name) throws Exception {
        throw Failures.named(name);
    }

    @GetMapping("/timeout")
    Effect<Object, Item> timeout() {
        return Effect.<Object, Item>never().timeout(Duration.ofMillis(1));
    }

    @GetMapping("/null-wrapper")
    Result<Item> nullWrapper() {
        return null;
    }

    @GetMapping("/undeclared")
    ResponseEntity<?> undeclared() {
        return ResponseEntity.ok(Result.failure(new IOException(Failures.SECRET)));
    }

    @GetMapping("/left/exception")
    Either<Exception, Item> leftException() {
        return Either.left(new Failures.Missing());
    }

    @GetMapping("/left/problem/{status}")
    Either<ProblemDetail, Item> leftProblem(@PathVariable int status) {
        return Either.left(ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), "As given"));
    }

    @GetMapping("/left/mapped")
    Effect<Object, Either<Shop.Refusal, Item>> leftMapped() {
        return Effect.succeed(Either.left(new Shop.Refusal("closed")));
    }

    @GetMapping("/invalid/{count}")
    Validation<List<Item>> invalid(@PathVariable int count) {
        return Validation.traverse(
                IntStream.range(0, count).boxed().toList(),
                i -> Validation.invalid(Violation.of("range", "must be small").at(i)));
    }

    @PostMapping("/baskets")
    Result<String> basket(@Valid @RequestBody Shop.Basket basket) {
        return Result.success(basket.email());
    }

    @PostMapping("/plain-baskets")
    String plainBasket(@Valid @RequestBody Shop.Basket basket) {
        return basket.email();
    }

    @PostMapping("/lines")
    Result<Integer> lines(@RequestBody List<Shop.@Valid Line> lines, @RequestParam("max") @Min(1) int limit) {
        return Result.success(Math.min(limit, lines.size()));
    }

    @GetMapping("/service-constraint")
    Result<Item> serviceConstraint() {
        return Result.failure(new ConstraintViolationException(validator.validate(new Shop.Line(0))));
    }

    @GetMapping("/search")
    Result<Integer> search(@Valid Shop.Filter filter) {
        return Result.success(filter.page());
    }

    @GetMapping("/context")
    String context(Shop.Services services) {
        return services.catalog().find().name();
    }

    @GetMapping("/own-context")
    Reader<Stock, String> ownContext(Stock stock) {
        return context ->
                stock.catalog().find().name() + context.catalog().find().stock();
    }

    @GetMapping("/tap/bare")
    Result<Item> tap() {
        return Result.success(Shop.TEA).tapSLog("bare");
    }

    @PostMapping("/tap/body")
    Result<Integer> tap(@RequestBody Item item) {
        return Result.success(item.stock()).tapSLog("body");
    }

    record Stock(Shop.Catalog catalog) {}
}
