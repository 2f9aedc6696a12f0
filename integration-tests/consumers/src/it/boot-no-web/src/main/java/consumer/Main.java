package consumer;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Service;
import org.springframework.util.ClassUtils;

@SpringBootApplication
@EnableCaching
public class Main {

    interface HasCounter {
        AtomicInteger counter();
    }

    @Service
    static class Numbers {
        @Cacheable("numbers")
        public Effect<HasCounter, Integer> next(String key) {
            return Effect.using(context -> context.counter().incrementAndGet());
        }
    }

    @Bean
    AtomicInteger counter() {
        return new AtomicInteger();
    }

    @Bean
    CacheManager caches() {
        return new ConcurrentMapCacheManager();
    }

    public static void main(String[] arguments) {
        expect(arguments[0], SpringBootVersion.getVersion());
        for (String forced : List.of(
                "jakarta.servlet.Servlet",
                "reactor.core.publisher.Mono",
                "org.junit.jupiter.api.Test",
                "org.assertj.core.api.Assertions",
                "org.springframework.transaction.TransactionManager")) {
            expect(forced + " false", forced + " " + ClassUtils.isPresent(forced, null));
        }
        try (var application = SpringApplication.run(Main.class)) {
            var numbers = Effect.traverse(List.of("a", "b", "a"), application.getBean(Numbers.class)::next);
            expect(
                    Result.success(List.of(1, 2, 1)),
                    application.getBean(EffectRunner.class).run(HasCounter.class, numbers));
        }
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + " but got " + actual);
        }
    }
}
