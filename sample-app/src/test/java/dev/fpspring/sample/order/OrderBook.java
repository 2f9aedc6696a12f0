package dev.fpspring.sample.order;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Orders in memory. */
final class OrderBook implements OrderRepository {

    final Map<Long, Order> orders = new ConcurrentHashMap<>();

    @Override
    public Order insert(String email, List<OrderLine> lines) {
        return orders.computeIfAbsent(orders.size() + 1L, id -> new Order(id, email, lines));
    }

    @Override
    public Optional<String> findEmail(long id) {
        return Optional.ofNullable(orders.get(id)).map(Order::email);
    }

    @Override
    public List<OrderLine> findLines(long id) {
        return Optional.ofNullable(orders.get(id)).map(Order::lines).orElse(List.of());
    }

    @Override
    public void lock(long id) {}

    @Override
    public void updateLines(Order order) {
        orders.put(order.id(), order);
    }

    @Override
    public void forEach(Consumer<Order> action) {
        orders.values().forEach(action);
    }
}
