package dev.fpspring.sample.order;

import dev.fpspring.data.ValidationException;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.sample.order.OrderFailure.UnknownOrder;
import dev.fpspring.sample.product.StockFailure;
import dev.fpspring.sample.product.StockFailure.TooLittleStock;
import dev.fpspring.stream.EffectStream;
import dev.fpspring.web.openapi.FailsWith;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.UriComponentsBuilder;

@RestController
@RequestMapping("/orders")
@Tag(name = "Orders")
@FailsWith(EffectTimeoutException.class)
class OrderController {

    private final OrderService orders;

    OrderController(OrderService orders) {
        this.orders = orders;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @FailsWith({ValidationException.class, StockFailure.class})
    Effect<Shop, ResponseEntity<Order>> placeOrder(@RequestBody NewOrder request, UriComponentsBuilder base) {
        UriComponentsBuilder location = base.path("/orders/{id}");
        return orders.place(request)
                .map(order -> ResponseEntity.created(location.build(order.id())).body(order));
    }

    @GetMapping(produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE})
    EffectStream<HasOrders, Order> exportOrders() {
        return orders.all();
    }

    @GetMapping("/{id}")
    @FailsWith(UnknownOrder.class)
    Effect<HasOrders, Order> findOrder(@PathVariable long id) {
        return orders.find(id);
    }

    @PatchMapping("/{id}")
    @FailsWith({ValidationException.class, OrderFailure.class, TooLittleStock.class})
    Effect<Shop, Order> changeOrder(@PathVariable long id, @RequestBody LineChange change) {
        return orders.change(id, change);
    }
}
