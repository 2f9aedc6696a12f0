package dev.fpspring.bindingtests;

import dev.fpspring.bindingtests.Orders.Order;
import dev.fpspring.bindingtests.Orders.Party;
import dev.fpspring.data.Validation;
import jakarta.validation.Valid;
import java.util.Optional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PartController {
    @PostMapping("/parts/order")
    String order(@Valid @RequestPart("data") Order order) {
        return order.email();
    }

    @PostMapping("/parts/optional")
    String optional(@RequestPart(required = false) Optional<Order> data) {
        return data == null ? "none" : data.map(Order::email).orElse("none");
    }

    @PostMapping("/parts/draft")
    Validation<String> draft(@RequestPart Validation<Order> data) {
        return data.map(Order::email);
    }

    @PostMapping("/parts/party")
    Validation<String> party(@RequestPart Validation<Party> data) {
        return data.map(Party::host);
    }
}
