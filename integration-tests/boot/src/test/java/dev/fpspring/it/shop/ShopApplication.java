package dev.fpspring.it.shop;

import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import dev.fpspring.boot.context.EffectContext;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Schedule;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.annotation.RequestScope;

@SpringBootApplication(proxyBeanMethods = false)
class ShopApplication {

    static final class Stock {
        int count(String sku) throws IOException {
            if (sku.equals("lost")) {
                throw new IOException("disk 7 is gone");
            }
            return 3;
        }
    }

    static final class Basket {
        final List<String> items = new CopyOnWriteArrayList<>();
    }

    interface HasStock {
        Stock stock();
    }

    @EffectContext
    record Shop(
            Stock stock,
            Basket basket,
            @Value("${shop.secret}") String secret) implements HasStock {}

    static final class Spans extends SpanHandler {
        final BlockingQueue<MutableSpan> ended = new LinkedBlockingQueue<>();

        @Override
        public boolean end(TraceContext context, MutableSpan span, Cause cause) {
            return ended.add(span);
        }
    }

    @Bean
    Stock stock() {
        return new Stock();
    }

    @Bean
    @RequestScope(proxyMode = ScopedProxyMode.NO)
    Basket basket() {
        return new Basket();
    }

    @Bean
    Spans spans() {
        return new Spans();
    }

    @RestController
    static class Products {

        @GetMapping("/stock/{sku}")
        Effect<HasStock, Integer> stock(@PathVariable String sku) {
            return Effect.using(HasStock.class, c -> c.stock().count(sku))
                    .retry(Schedule.constant(Duration.ZERO).maxRetries(2))
                    .tapSLog("counted")
                    .logEntryExit("stock");
        }

        @GetMapping("/basket")
        Effect<Shop, String> basket() {
            CountDownLatch started = new CountDownLatch(1);
            Effect<Shop, Boolean> branch = Effect.using(c -> {
                started.countDown();
                return c.basket().items.add(LocaleContextHolder.getLocale().getLanguage());
            });
            return Effect.zipPar(
                            Effect.perform(started::await), branch.logEntryExit("branch"), (waited, added) -> added)
                    .then(Effect.using(Shop.class, c -> c.basket().items.toString()))
                    .logEntryExit("basket");
        }

        @GetMapping("/eager")
        Result<Integer> eager() {
            return Result.success(1).tapSLog("eager");
        }

        @GetMapping("/parameter")
        int parameter(Shop shop) throws IOException {
            return shop.stock().count("any");
        }

        @GetMapping("/plain")
        String plain() {
            return "plain";
        }
    }
}
