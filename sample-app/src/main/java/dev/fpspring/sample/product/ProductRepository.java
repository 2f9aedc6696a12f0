package dev.fpspring.sample.product;

import java.util.List;
import java.util.Optional;

public interface ProductRepository {

    List<Product> findAll();

    Optional<Product> find(String sku);

    /** Takes {@code quantity} from the stock in one step, or nothing if there is less. A negative one goes back. */
    boolean takeStock(String sku, int quantity);
}
