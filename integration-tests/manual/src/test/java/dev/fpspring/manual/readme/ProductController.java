package dev.fpspring.manual.readme;

import dev.fpspring.effect.Effect;
import dev.fpspring.manual.readme.ReadmeTest.Product;
import dev.fpspring.manual.readme.ReadmeTest.ProductRepository;
import dev.fpspring.manual.readme.ReadmeTest.UnknownProduct;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProductController {
    record Shop(ProductRepository products) {} // The context: filled from your beans, checked at startup.

    @GetMapping("/products/{sku}")
    Effect<Shop, Product> find(@PathVariable String sku) {
        return Effect.using(Shop.class, shop -> shop.products().find(sku))
                .flatMap(found -> Effect.fromOptional(found, () -> new UnknownProduct(sku)))
                .logEntryExit("findProduct");
    }
}
