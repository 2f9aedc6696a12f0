package dev.fpspring.sample.product;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class JdbcProductRepository implements ProductRepository {

    private final JdbcClient jdbc;

    JdbcProductRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Product> findAll() {
        return List.copyOf(jdbc.sql("select sku, name, price, stock from products order by sku")
                .query(Product.class)
                .list());
    }

    @Override
    public Optional<Product> find(String sku) {
        return jdbc.sql("select sku, name, price, stock from products where sku = ?")
                .param(sku)
                .query(Product.class)
                .optional();
    }

    @Override
    public boolean takeStock(String sku, int quantity) {
        return jdbc.sql("update products set stock = stock - :quantity where sku = :sku and stock >= :quantity")
                        .param("sku", sku)
                        .param("quantity", quantity)
                        .update()
                == 1;
    }
}
