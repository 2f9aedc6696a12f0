import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A PostgreSQL server of its own, so that the orders do not count as the service's heap. */
final class Database implements AutoCloseable {

    private final EmbeddedPostgres server = EmbeddedPostgres.start();
    private final Connection connection = DriverManager.getConnection(url());

    Database() throws IOException, SQLException {}

    String url() {
        return server.getJdbcUrl("postgres", "postgres");
    }

    void fillStock() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("update products set stock = 500000000");
        }
    }

    /** Each has two lines. */
    void addOrders(int count) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("insert into orders (email) select n || '@example.com' from generate_series(1, " + count + ") n");
            statement.execute("insert into order_lines select id, n, 'TEA', n + 1, 8.90 from orders, generate_series(0, 1) n");
            statement.execute("analyze");
        }
    }

    /** Plays another transaction that is slow, so that orders of this product run into their timeout. */
    void holdLock(String sku, Duration time) throws SQLException, InterruptedException {
        connection.setAutoCommit(false);
        try {
            number("select stock from products where sku = '" + sku + "' for update");
            Thread.sleep(time.toMillis());
        } finally {
            connection.setAutoCommit(true);
        }
    }

    long stockPlusOrdered() throws SQLException {
        return number("select (select sum(stock) from products) + (select coalesce(sum(quantity), 0) from order_lines)");
    }

    long ordersOf(String email) throws SQLException {
        return number("select count(*) from orders where email = '" + email + "'");
    }

    private long number(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }

    @Override
    public void close() throws IOException, SQLException {
        connection.close();
        server.close();
    }
}
