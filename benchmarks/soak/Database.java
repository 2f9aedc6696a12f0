import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import org.h2.tools.Server;

/** The sample's database. It lives in this process, so that the orders do not count as the service's heap. */
final class Database implements AutoCloseable {

    private final String name = "mem:soak-" + UUID.randomUUID();
    private final Connection connection = DriverManager.getConnection("jdbc:h2:" + name, "sa", "");
    private final Server server =
            Server.createTcpServer("-tcpPort", "0", "-tcpDaemon").start();

    Database() throws SQLException {}

    String url() {
        return "jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/" + name;
    }

    void fillStock() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("update products set stock = 500000000");
        }
    }

    /** Plays another transaction that is slow, so that orders of this product run into their timeout. */
    void holdLock(String sku, Duration time) throws SQLException, InterruptedException {
        connection.setAutoCommit(false);
        try {
            number("select stock from products where sku = '" + sku + "' for update wait 30");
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
    public void close() throws SQLException {
        server.stop();
        connection.close();
    }
}
