package dev.fpspring.sample.order;

import java.util.List;
import java.util.Optional;

interface OrderRepository {

    Order insert(String email, List<OrderLine> lines);

    Optional<String> findEmail(long id);

    List<OrderLine> findLines(long id);

    /** Makes other writers of this order wait until the transaction ends. */
    void lock(long id);

    void updateLines(Order order);
}
