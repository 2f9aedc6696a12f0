package dev.fpspring.sample.product;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.sample.product.StockFailure.TooLittleStock;
import dev.fpspring.sample.product.StockFailure.UnknownProduct;
import java.util.List;

/** What can be done with products. */
public final class Catalog {

    private Catalog() {}

    public static Effect<HasProducts, List<Product>> all() {
        return Effect.using(c -> c.products().findAll());
    }

    public static Effect<HasProducts, Product> find(String sku) {
        return Effect.using(c -> c.products().find(sku).orElseThrow(() -> new UnknownProduct(sku)));
    }

    /** Takes {@code quantity} from the stock. A negative one goes back. */
    public static Effect<HasProducts, Unit> take(String sku, int quantity) {
        return Effect.using(HasProducts.class, c -> c.products().takeStock(sku, quantity))
                .filter(taken -> taken, refused -> new TooLittleStock(sku, quantity))
                .as(Unit.INSTANCE);
    }
}
