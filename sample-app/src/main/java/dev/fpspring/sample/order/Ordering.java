package dev.fpspring.sample.order;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.sample.order.NewOrder.Item;
import dev.fpspring.sample.order.OrderFailure.UnknownLine;
import dev.fpspring.sample.order.OrderFailure.UnknownOrder;
import dev.fpspring.sample.product.Catalog;
import dev.fpspring.sample.product.HasProducts;
import java.util.Comparator;
import java.util.List;

/** The rules of ordering. Whoever runs {@link #place} or {@link #change} makes it atomic. */
final class Ordering {

    private Ordering() {}

    static Effect<Shop, Order> place(NewOrder request) {
        return Effect.traverse(request.lines(), Ordering::price)
                .tap(Ordering::takeStock)
                .flatMap(lines -> Effect.using(Shop.class, c -> c.orders().insert(request.email(), lines)));
    }

    /** The two queries run at once. An order's email never changes, so they need no common snapshot. */
    static Effect<HasOrders, Order> find(long id) {
        Effect<HasOrders, String> email =
                Effect.using(c -> c.orders().findEmail(id).orElseThrow(() -> new UnknownOrder(id)));
        Effect<HasOrders, List<OrderLine>> lines = Effect.using(c -> c.orders().findLines(id));
        return Effect.zipPar(email, lines, (address, found) -> new Order(id, address, found));
    }

    /** Sets the quantity of one line, and moves the difference out of the stock or back into it. */
    static Effect<Shop, Order> change(long id, LineChange change) {
        var line = OrderOptics.path().lines().at(change.line());
        return Effect.gen(Shop.class, steps -> {
            OrderRepository orders = steps.context().orders();
            orders.lock(id);
            Order order = steps.bind(find(id));
            OrderLine before = line.optic().getOptional(order).orElseThrow(() -> new UnknownLine(id, change.line()));
            steps.bind(Catalog.take(before.sku(), change.quantity() - before.quantity()));
            Order changed = line.quantity().set(order, change.quantity());
            orders.updateLines(changed);
            return changed;
        });
    }

    private static Effect<HasProducts, OrderLine> price(Item item) {
        return Catalog.find(item.sku()).map(product -> new OrderLine(product.sku(), item.quantity(), product.price()));
    }

    /** Every order locks its products in the same sequence, so no two orders deadlock. */
    private static Effect<HasProducts, Unit> takeStock(List<OrderLine> lines) {
        List<OrderLine> bySku =
                lines.stream().sorted(Comparator.comparing(OrderLine::sku)).toList();
        return Effect.forEach(bySku, line -> Catalog.take(line.sku(), line.quantity()));
    }
}
