package dev.fpspring.sample.product;

import dev.fpspring.effect.Effect;
import dev.fpspring.sample.product.StockFailure.UnknownProduct;
import dev.fpspring.web.openapi.FailsWith;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/products")
@Tag(name = "Products")
class ProductController {

    @GetMapping
    Effect<HasProducts, List<Product>> listProducts() {
        return Catalog.all().logEntryExit("listProducts");
    }

    @GetMapping("/{sku}")
    @FailsWith(UnknownProduct.class)
    Effect<HasProducts, Product> findProduct(@PathVariable String sku) {
        return Catalog.find(sku).logEntryExit("findProduct");
    }
}
