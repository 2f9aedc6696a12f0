package dev.fpspring.ecosystem.app;

import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.ecosystem.app.Model.Brief;
import dev.fpspring.ecosystem.app.Model.Item;
import dev.fpspring.ecosystem.app.Model.Page;
import dev.fpspring.ecosystem.app.Model.Shape;
import io.swagger.v3.oas.annotations.media.Schema;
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
@RequestMapping("/plain")
class PlainController extends PlainBase<Item> {

    @GetMapping("/record")
    Item recordValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/result")
    Item resultValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/reader")
    Item readerValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/either")
    Item eitherValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/validation")
    Item validationValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/text")
    String textValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/bytes")
    byte[] bytesValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/object")
    Object objectValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/optional")
    Optional<Item> optionalValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/generic")
    Map<String, List<Page<Item>>> genericValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/page")
    Page<Long> pageValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/polymorphic")
    List<Shape> polymorphicValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/shape")
    Shape shapeValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/entityInside")
    ResponseEntity<Item> entityInsideValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/entityAround")
    ResponseEntity<Item> entityAroundValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/nested")
    Item nestedValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/future")
    CompletableFuture<Item> futureValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/mono")
    Mono<Item> monoValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/unit")
    void unitValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/unitEntity")
    ResponseEntity<Void> unitEntityValue() {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/view")
    @JsonView(Brief.class)
    Item view() {
        throw new UnsupportedOperationException();
    }

    @PostMapping("/body")
    @ResponseStatus(HttpStatus.CREATED)
    Item body(@RequestBody List<Item> items) {
        throw new UnsupportedOperationException();
    }

    @PostMapping("/context")
    Item context(@RequestParam int count) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/codec/{sku}")
    Item codec(@PathVariable @Schema(minLength = 1) String sku, @RequestParam @Schema(minLength = 1) String other) {
        throw new UnsupportedOperationException();
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.GONE)
    Item handle(NoSuchElementException error) {
        throw new UnsupportedOperationException();
    }

    @GetMapping("/stream")
    List<Item> stream() {
        return List.of();
    }
}
