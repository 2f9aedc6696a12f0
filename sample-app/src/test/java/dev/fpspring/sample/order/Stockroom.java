package dev.fpspring.sample.order;

import dev.fpspring.sample.product.Product;
import dev.fpspring.sample.product.ProductRepository;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Five mugs and five packets of tea, in memory. */
class Stockroom implements ProductRepository {

    final List<String> taken = new ArrayList<>();
    final Map<String, Integer> stock = new TreeMap<>(Map.of("MUG", 5, "TEA", 5));

    @Override
    public List<Product> findAll() {
        return stock.keySet().stream().flatMap(sku -> find(sku).stream()).toList();
    }

    @Override
    public Optional<Product> find(String sku) {
        return Optional.ofNullable(stock.get(sku)).map(left -> new Product(sku, sku, BigDecimal.TEN, left));
    }

    @Override
    public boolean takeStock(String sku, int quantity) {
        if (stock.get(sku) < quantity) {
            return false;
        }
        taken.add(sku);
        stock.merge(sku, -quantity, Integer::sum);
        return true;
    }
}
