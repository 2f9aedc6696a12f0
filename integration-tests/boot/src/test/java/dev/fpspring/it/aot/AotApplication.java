package dev.fpspring.it.aot;

import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTelemetryAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTokenAutoConfiguration;
import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.http.ResponseEntity;

@Configuration(proxyBeanMethods = false)
@AutoConfigurationPackage
@ImportAutoConfiguration({
    FpContextAutoConfiguration.class,
    FpTelemetryAutoConfiguration.class,
    FpEffectAutoConfiguration.class,
    FpTokenAutoConfiguration.class
})
class AotApplication {

    interface Prices {
        int of(String sku);
    }

    interface HasPrices {
        Prices prices();
    }

    interface HasLazyPrices {
        @Lazy
        Prices lazyPrices();
    }

    interface Nested {
        Prices prices();
    }

    @EffectContext
    record Checkout(Prices prices, Nested nested) implements HasPrices {}

    @EffectContext
    record Quote(Prices prices) implements HasPrices {}

    record Line(String sku) {}

    record Order(List<Line> lines) {}

    record Refusal(String reason) {}

    record Receipt(int total) {}

    static class Base<T> {
        Result<T> inherited() {
            return Result.failure(new IOException());
        }
    }

    static class Orders extends Base<Receipt> implements Supplier<Integer> {

        private final Checkout checkout;

        Orders(Checkout checkout) {
            this.checkout = checkout;
        }

        <C extends HasPrices & HasLazyPrices> Effect<C, ResponseEntity<List<Order>>> all() {
            return Effect.succeed(ResponseEntity.ok(List.of()));
        }

        Either<Refusal, String> cancel() {
            return Either.right("");
        }

        @Override
        public Integer get() {
            return checkout.nested().prices().of("pen");
        }
    }

    @Bean
    Prices prices() {
        return String::length;
    }

    @Bean
    Orders orders(Checkout checkout) {
        return new Orders(checkout);
    }
}
