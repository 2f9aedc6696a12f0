package dev.fpspring.sample.order;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Unit;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

@Repository
class JdbcOrderRepository implements OrderRepository {

    /** Without one, PostgreSQL's driver reads all rows before it gives the first. */
    private static final int FETCH_SIZE = 1000;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    JdbcOrderRepository(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    @Override
    public Order insert(String email, List<OrderLine> lines) {
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("insert into orders (email) values (?)").param(email).update(key, "id");
        Order order = new Order(requireNonNull(key.getKey()).longValue(), email, lines);
        writeLines(
                "insert into order_lines (sku, quantity, unit_price, order_id, line_index) values (?, ?, ?, ?, ?)",
                order);
        return order;
    }

    @Override
    public Optional<String> findEmail(long id) {
        return jdbc.sql("select email from orders where id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }

    @Override
    public List<OrderLine> findLines(long id) {
        return List.copyOf(
                jdbc.sql("select sku, quantity, unit_price from order_lines where order_id = ? order by line_index")
                        .param(id)
                        .query(OrderLine.class)
                        .list());
    }

    @Override
    public void lock(long id) {
        jdbc.sql("select id from orders where id = ? for update").param(id).query(row -> {});
    }

    @Override
    public void updateLines(Order order) {
        writeLines(
                "update order_lines set sku = ?, quantity = ?, unit_price = ? where order_id = ? and line_index = ?",
                order);
    }

    @Override
    public void forEach(Consumer<Order> action) {
        jdbc.sql(
                        "select id, email, sku, quantity, unit_price from orders join order_lines on order_id = id order by id, line_index")
                .withFetchSize(FETCH_SIZE)
                .query((ResultSet rows) -> {
                    for (boolean more = rows.next(); more; ) {
                        long id = rows.getLong("id");
                        String email = rows.getString("email");
                        List<OrderLine> lines = new ArrayList<>();
                        do {
                            lines.add(new OrderLine(
                                    rows.getString("sku"), rows.getInt("quantity"), rows.getBigDecimal("unit_price")));
                            more = rows.next();
                        } while (more && rows.getLong("id") == id);
                        action.accept(new Order(id, email, List.copyOf(lines)));
                    }
                    return Unit.INSTANCE;
                });
    }

    private void writeLines(String sql, Order order) {
        List<Object[]> rows = new ArrayList<>();
        for (OrderLine line : order.lines()) {
            rows.add(new Object[] {line.sku(), line.quantity(), line.unitPrice(), order.id(), rows.size()});
        }
        batches.batchUpdate(sql, rows);
    }
}
