package dev.fpspring.sample.order;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.sample.order.NewOrder.Item;
import dev.fpspring.sample.product.StockFailure.TooLittleStock;
import dev.fpspring.test.CapturedLogs;
import dev.fpspring.test.LogEvent;
import dev.fpspring.test.VirtualClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** Retries, the time limit and logs, on a virtual clock. */
class OrderServiceTest {

    private final VirtualClock clock = VirtualClock.create();
    private final OrderBook book = new OrderBook();
    private final AtomicInteger attempts = new AtomicInteger();
    private final OrderService service = new OrderService(
            new Transactions(new JdbcTransactionManager(new DriverManagerDataSource("jdbc:h2:mem:"))),
            Duration.ofSeconds(10));

    @Test
    void aLostLockIsRetriedAfterAWait() {
        Shop shop = shopWhereTakingStock(() -> {
            if (attempts.get() < 3) {
                throw new CannotAcquireLockException("deadlock");
            }
        });

        assertThat(order(1)).on(clock).whenRunWith(shop).isSuccess();
        assertThat(attempts).hasValue(3);
        assertThat(clock.elapsed()).isBetween(Duration.ofMillis(30), Duration.ofMillis(90));
    }

    @Test
    void tooLittleStockIsNotRetried() {
        assertThat(order(6))
                .on(clock)
                .whenRunWith(shopWhereTakingStock(() -> {}))
                .failsWith(TooLittleStock.class);
        assertThat(attempts).hasValue(1);
    }

    @Test
    void aSlowOrderTimesOutBeforeItIsStored() {
        Shop shop = shopWhereTakingStock(() -> clock.advance(Duration.ofMinutes(1)));

        assertThat(order(1)).on(clock).whenRunWith(shop).failsWith(EffectTimeoutException.class);
        assertThat(book.orders).isEmpty();
    }

    @Test
    void theLogShowsTheOrderButNotTheEmail() {
        CapturedLogs logs = CapturedLogs.create();

        assertThat(order(1))
                .loggingTo(logs)
                .whenRunWith(shopWhereTakingStock(() -> {}))
                .isSuccess();
        assertThat(logs.events())
                .extracting(LogEvent::line)
                .anyMatch(line -> line.contains("TEA"))
                .noneMatch(line -> line.contains("ada@"));
    }

    private Effect<Shop, Order> order(int quantity) {
        return service.place(new NewOrder("ada@example.com", NonEmptyList.of(new Item("TEA", quantity))));
    }

    private Shop shopWhereTakingStock(Runnable doesThisFirst) {
        Stockroom stockroom = new Stockroom() {
            @Override
            public boolean takeStock(String sku, int quantity) {
                attempts.incrementAndGet();
                doesThisFirst.run();
                return super.takeStock(sku, quantity);
            }
        };
        return new Shop(stockroom, book);
    }
}
