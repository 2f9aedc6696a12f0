package dev.fpspring.sample.order;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

interface OrderRepository {

    Order insert(String email, List<OrderLine> lines);

    Optional<String> findEmail(long id);

    List<OrderLine> findLines(long id);

    /** Makes other writers of this order wait until the transaction ends. */
    void lock(long id);

    void updateLines(Order order);

    /** Hands over every order, by id. It holds one in memory at a time, if it is called in a transaction. */
    void forEach(Consumer<Order> action);
}
