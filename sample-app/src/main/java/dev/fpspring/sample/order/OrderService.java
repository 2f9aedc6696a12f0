package dev.fpspring.sample.order;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Schedule;
import dev.fpspring.stream.EffectStream;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.stereotype.Service;

/** Puts transactions, retries, time limits and logs around the rules of {@link Ordering}. */
@Service
class OrderService {

    /** The database has rolled back a transaction that lost a lock, so running it again is safe. */
    private static final Schedule ON_LOST_LOCK = Schedule.exponential(Duration.ofMillis(20))
            .jitter(0.5)
            .maxRetries(4)
            .retryIf(ConcurrencyFailureException.class::isInstance);

    private final Transactions transactions;
    private final Duration timeout;

    OrderService(Transactions transactions, @Value("${orders.timeout}") Duration timeout) {
        this.transactions = transactions;
        this.timeout = timeout;
    }

    Effect<Shop, Order> place(NewOrder request) {
        return atomically(Ordering.place(request)).tapSLog("order").logEntryExit("placeOrder");
    }

    Effect<HasOrders, Order> find(long id) {
        return Ordering.find(id).timeout(timeout).logEntryExit("findOrder");
    }

    /** It has no time limit, because the client sets the pace. */
    EffectStream<HasOrders, Order> all() {
        return EffectStream.emitting(
                        HasOrders.class,
                        Order.class,
                        (shop, sink) -> shop.orders().forEach(sink::emit))
                .within(export -> transactions.readOnly(export).logEntryExit("exportOrders"));
    }

    Effect<Shop, Order> change(long id, LineChange change) {
        return atomically(Ordering.change(id, change)).tapSLog("order").logEntryExit("changeOrder");
    }

    /** Each attempt has a transaction of its own, and all of them share the time limit. */
    private Effect<Shop, Order> atomically(Effect<Shop, Order> work) {
        return transactions.required(work).retry(ON_LOST_LOCK).timeout(timeout);
    }
}
