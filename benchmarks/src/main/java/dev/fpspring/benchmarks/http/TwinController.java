package dev.fpspring.benchmarks.http;

import dev.fpspring.benchmarks.http.HttpServer.Catalog;
import dev.fpspring.benchmarks.http.HttpServer.Product;
import dev.fpspring.data.DomainException;
import dev.fpspring.effect.Effect;
import java.util.NoSuchElementException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class TwinController {

    record Shop(Catalog catalog) {}

    static final class SoldOutException extends DomainException {

        private static final long serialVersionUID = 1L;

        SoldOutException(String sku) {
            super(sku + " is sold out");
        }
    }

    private final Catalog catalog;

    TwinController(Catalog catalog) {
        this.catalog = catalog;
    }

    @GetMapping("/plain/{sku}")
    Product plain(@PathVariable String sku) {
        return catalog.find(sku);
    }

    @GetMapping("/effect/{sku}")
    Effect<Shop, Product> effect(@PathVariable String sku) {
        return Effect.using(shop -> shop.catalog().find(sku));
    }

    @GetMapping("/mono/{sku}")
    Mono<Product> mono(@PathVariable String sku) {
        return Mono.fromCallable(() -> catalog.find(sku));
    }

    @GetMapping("/plain-failure/{sku}")
    Product plainFailure(@PathVariable String sku) {
        throw new NoSuchElementException(sku + " is sold out");
    }

    @GetMapping("/effect-failure/{sku}")
    Effect<Shop, Product> effectFailure(@PathVariable String sku) {
        return Effect.fail(new SoldOutException(sku));
    }

    @ExceptionHandler
    ProblemDetail soldOut(NoSuchElementException error) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, error.getMessage());
    }
}
