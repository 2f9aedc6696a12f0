package dev.fpspring.bindingtests;

import dev.fpspring.bindingtests.Orders.Order;
import dev.fpspring.bindingtests.Orders.Party;
import dev.fpspring.bindingtests.Orders.Search;
import dev.fpspring.bindingtests.Orders.Sku;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import jakarta.validation.Valid;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.springframework.http.HttpEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
class OrderController extends EchoController<Order> {

    @PostMapping("/orders")
    Order place(@RequestBody Order order) {
        return order;
    }

    @PostMapping("/drafts")
    List<String> check(@RequestBody Validation<Order> draft) {
        return draft.violations().stream().map(Violation::path).toList();
    }

    @GetMapping("/products/{sku}")
    String product(@PathVariable Sku sku) {
        return sku.value();
    }

    @PostMapping("/effect")
    Effect<Object, Order> effect(@RequestBody Order order) {
        return Effect.succeed(order);
    }

    @PostMapping("/entity")
    Order entity(HttpEntity<Order> entity) {
        return entity.getBody();
    }

    @PostMapping("/valid")
    Order valid(@Valid @RequestBody Order order) {
        return order;
    }

    @PostMapping("/optional")
    String optional(@RequestBody(required = false) Order order) {
        return order == null ? "none" : order.email();
    }

    @PostMapping("/list")
    int list(@RequestBody List<Order> orders) {
        return orders.size();
    }

    @PostMapping("/array")
    int array(@RequestBody Order[] orders) {
        return orders.length;
    }

    @PostMapping("/map")
    String map(@RequestBody Map<Sku, Set<Sku>> related) {
        return related.toString();
    }

    @PostMapping("/maybe")
    String maybe(@RequestBody Optional<Order> order) {
        return order.map(Order::email).orElse("none");
    }

    @PostMapping("/sorted")
    String sorted(@RequestBody SortedMap<String, Deque<Optional<Sku>>> related) {
        return related.toString();
    }

    @PostMapping("/mono")
    Mono<Order> mono(@RequestBody Mono<Order> order) {
        return order;
    }

    @PostMapping("/flux")
    Mono<Long> flux(@RequestBody Flux<Order> orders) {
        return orders.count();
    }

    @GetMapping("/search")
    String search(
            @RequestParam("q") Sku query,
            @RequestParam Optional<Sku> near,
            @RequestParam(defaultValue = "") List<Sku> not,
            @RequestParam(defaultValue = "1") int page) {
        return query.value() + " " + near.map(Sku::value) + " "
                + not.stream().map(Sku::value).toList() + " " + page;
    }

    @GetMapping("/form")
    Result<String> form(Search search) {
        return Result.success(search.sku().value());
    }

    @PostMapping("/parties")
    Validation<Party> party(@RequestBody Validation<Party> party) {
        return party;
    }

    @PostMapping("/parties/strict")
    List<String> strict(@Validated(Orders.Strict.class) @RequestBody Validation<List<Party>> parties) {
        return parties.violations().stream()
                .map(each -> each.path() + " " + each.code())
                .toList();
    }

    @PostMapping("/parties/valid")
    Result<Party> validParty(@Valid @RequestBody Party party) {
        return Result.success(party);
    }

    @PostMapping("/tables")
    Result<Integer> tables(@RequestBody List<Orders.Table> tables) {
        return Result.success(tables.size());
    }

    @PostMapping("/tables/draft")
    Validation<Integer> draftTables(@RequestBody Validation<List<Orders.Table>> tables) {
        return tables.map(List::size);
    }

    @PostMapping("/picky")
    Result<String> picky(@RequestBody Order order) {
        return Result.failure(new UnsupportedMediaTypeStatusException("Not for " + order.email()));
    }

    @PostMapping("/parties/plain")
    Map<String, Result<String>> plainParty(@RequestBody Party party) {
        return Map.of("host", Result.success(party.host()));
    }
}
