package dev.fpspring.ecosystem.app;

import dev.fpspring.ecosystem.app.Model.Item;
import dev.fpspring.ecosystem.app.Model.Shop;
import dev.fpspring.effect.Effect;
import dev.fpspring.web.client.HttpCall;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Calls the test's own server on loopback, and handles no failure. */
@RestController
class RelayController {

    @GetMapping("/relay")
    Effect<Shop, Item> relay(@RequestParam int port) {
        return HttpCall.using(Shop.class, c -> c.rest().get().uri("http://localhost:{port}/item", port))
                .json(Item.class);
    }

    @GetMapping("/relay-twice")
    Effect<Shop, List<Item>> relayTwice(@RequestParam int port) {
        return Effect.zipPar(relay(port), relay(port), (first, second) -> List.of(first, second));
    }
}
