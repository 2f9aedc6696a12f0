package dev.fpspring.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Monoid;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Schedule;
import dev.fpspring.resilience.Guarded;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of docs/resilience.md, and those of docs/effects.md that combine outcomes. */
class ResilienceDocsTest {

    record Shop(List<String> calls) {}

    record Person(String name, int age) {}

    private final Shop shop = new Shop(new ArrayList<>());

    private Effect<Shop, String> call(String name) {
        return Effect.using(Shop.class, c -> c.calls().add(name)).as(name);
    }

    private Effect<Shop, String> reserve(String order) {
        return call("hold of " + order);
    }

    private Effect<Shop, String> release(String hold) {
        return call("release " + hold);
    }

    private Effect<Shop, String> charge(String order) {
        return call("payment of " + order);
    }

    private Effect<Shop, String> refund(String payment) {
        return call("refund " + payment);
    }

    private Effect<Shop, String> ship(String hold) {
        return Effect.fail(new IOException("No carrier takes the " + hold));
    }

    Effect<Shop, String> checkout(String order) {
        Schedule patiently = Schedule.exponential(Duration.ofMillis(100)).maxRetries(5);
        return Effect.saga(Shop.class, saga -> {
            String hold = saga.step(reserve(order), this::release);
            saga.step(
                    charge(order),
                    payment -> refund(payment).timeout(Duration.ofSeconds(2)).retry(patiently));
            return saga.bind(ship(hold));
        });
    }

    @Test
    void aSagaUndoes() {
        assertThat(checkout("tea").run(shop).isFailure()).isTrue();
        assertThat(shop.calls()).endsWith("refund payment of tea", "release hold of tea");
    }

    @Test
    void aGuardRunsItsEffect() {
        CircuitBreaker breaker = CircuitBreaker.ofDefaults("payments");
        Effect<Shop, String> guarded = Guarded.byBreaker(breaker, charge("tea").timeout(Duration.ofSeconds(2)));

        assertThat(guarded.run(shop)).isEqualTo(Result.success("payment of tea"));
    }

    @Test
    void operators() {
        List<String> orders = List.of("tea", "mug");
        Effect<Shop, String> report = Effect.forEach(orders, order -> Effect.when(!order.isEmpty(), charge(order)))
                .then(Effect.raceSuccess(ship("by air"), ship("by sea")))
                .recover(List.of(IOException.class, EffectTimeoutException.class), error -> "later")
                .fold(error -> "failed", when -> "ships " + when);

        assertThat(report.run(shop)).isEqualTo(Result.success("ships later"));
    }

    @Test
    void fields() {
        Validation<String> checkedName = Validation.valid("Ada");
        Validation<Integer> checkedAge = Validation.valid(36);
        Validation<Person> person = Validation.record(fields -> {
            var name = fields.add("name", checkedName);
            var age = fields.add("age", checkedAge);
            return values -> new Person(values.get(name), values.get(age));
        });

        assertThat(person.getOrThrow()).isEqualTo(new Person("Ada", 36));
    }

    @Test
    void collectors() {
        List<Result<Integer>> parsed = Stream.of("1", "two", "3")
                .map(text -> Result.attempt(() -> Integer.parseInt(text)))
                .toList();
        Pair<List<Exception>, List<Integer>> parts = parsed.stream().collect(Result.partitioning());
        Result<Integer> sum = Monoid.result(Monoid.intSum()).combineAll(parsed);

        assertThat(parts.second()).containsExactly(1, 3);
        assertThat(sum).isEqualTo(Result.success(4));
    }
}
