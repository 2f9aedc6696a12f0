package dev.fpspring.ecosystem.app;

import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.data.Either;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.ecosystem.app.Model.Brief;
import dev.fpspring.ecosystem.app.Model.Item;
import dev.fpspring.ecosystem.app.Model.Page;
import dev.fpspring.ecosystem.app.Model.Shape;
import dev.fpspring.ecosystem.app.Model.Shop;
import dev.fpspring.ecosystem.app.Model.Sku;
import dev.fpspring.ecosystem.app.Model.Till;
import dev.fpspring.effect.Effect;
import dev.fpspring.stream.EffectStream;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Only described, never called. */
@RestController
@RequestMapping("/wrapped")
class WrappedController extends WrappedBase<Item> {

    @GetMapping("/record")
    Effect<Shop, Item> recordValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/result")
    Result<Item> resultValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/reader")
    Reader<Shop, Item> readerValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/either")
    Either<Exception, Item> eitherValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/validation")
    Validation<Item> validationValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/text")
    Result<String> textValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/bytes")
    Effect<Object, byte[]> bytesValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/object")
    Result<Object> objectValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/optional")
    Result<Optional<Item>> optionalValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/generic")
    Effect<Shop, Map<String, List<Page<Item>>>> genericValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/page")
    Result<Page<Long>> pageValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/polymorphic")
    Effect<Shop, List<Shape>> polymorphicValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/shape")
    Result<Shape> shapeValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/entityInside")
    Effect<Shop, ResponseEntity<Item>> entityInsideValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/entityAround")
    ResponseEntity<Result<Item>> entityAroundValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/nested")
    Effect<Shop, Either<Exception, Validation<Item>>> nestedValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/future")
    CompletableFuture<Result<Item>> futureValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/mono")
    Mono<Result<Item>> monoValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/unit")
    Effect<Shop, Unit> unitValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/unitEntity")
    Result<ResponseEntity<Void>> unitEntityValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/view")
    @JsonView(Brief.class)
    Effect<Shop, Item> view() {
        throw new UnsupportedOperationException();
    }

    @PostMapping("/body")
    @ResponseStatus(HttpStatus.CREATED)
    Effect<Shop, Item> body(@RequestBody Validation<List<Item>> items) {
        throw new UnsupportedOperationException();
    }

    @PostMapping("/context")
    Effect<Shop, Item> context(Shop shop, Till till, @RequestParam int count) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/codec/{sku}")
    Effect<Shop, Item> codec(@PathVariable Sku sku, @RequestParam Sku other) {
        throw new UnsupportedOperationException();
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.GONE)
    Result<Item> handle(NoSuchElementException error) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/stream")
    EffectStream<Object, Item> stream() {
        return EffectStream.of();
    }
}
