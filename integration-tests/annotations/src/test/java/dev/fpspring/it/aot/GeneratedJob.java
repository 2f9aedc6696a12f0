package dev.fpspring.it.aot;

import dev.fpspring.boot.autoconfigure.FpAnnotationAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpContextAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpEffectAutoConfiguration;
import dev.fpspring.boot.autoconfigure.FpTransactionAutoConfiguration;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.aot.AotApplicationContextInitializer;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** Starts from generated code, and prints what a scheduled effect, a listener and a cache did. */
@Configuration(proxyBeanMethods = false)
@EnableCaching
@EnableScheduling
@Import(GeneratedJob.Work.class)
@ImportAutoConfiguration({
    FpContextAutoConfiguration.class,
    FpEffectAutoConfiguration.class,
    FpAnnotationAutoConfiguration.class,
    FpTransactionAutoConfiguration.class
})
public class GeneratedJob {

    private static final CountDownLatch HEARD = new CountDownLatch(1);

    public static void main(String[] arguments) throws Exception {
        try (GenericApplicationContext application = new GenericApplicationContext()) {
            AotApplicationContextInitializer.forInitializerClasses(arguments).initialize(application);
            application.refresh();
            System.out.println("heard " + HEARD.await(10, TimeUnit.SECONDS) + ", cached "
                    + application.getBean(CacheManager.class).getCache("ticks").get("last", String.class));
        }
    }

    @Bean
    CacheManager caches() {
        return new ConcurrentMapCacheManager();
    }

    record Tools(Work work, ApplicationEventPublisher events) {}

    record Ticked(String text) {}

    static class Work {

        @Scheduled(initialDelay = 0)
        Effect<Tools, Unit> tick() {
            return Effect.gen(Tools.class, steps -> {
                steps.context()
                        .events()
                        .publishEvent(
                                new Ticked(steps.bind(steps.context().work().text())));
                return Unit.INSTANCE;
            });
        }

        @Cacheable(cacheNames = "ticks", key = "'last'")
        Effect<Object, String> text() {
            return Effect.succeed("tick");
        }

        @EventListener
        Effect<Object, Unit> on(Ticked event) {
            return Effect.perform(HEARD::countDown);
        }
    }
}
