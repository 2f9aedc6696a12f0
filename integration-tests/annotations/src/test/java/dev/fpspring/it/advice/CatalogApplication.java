package dev.fpspring.it.advice;

import io.micrometer.core.aop.TimedAspect;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.aop.ObservedAspect;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;

@Configuration(proxyBeanMethods = false)
@EnableCaching
@EnableMethodSecurity
@EnableResilientMethods
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration",
            "org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration"
        })
@Import({AnnotatedCatalog.class, Tracing.class, SimpleMeterRegistry.class})
class CatalogApplication {

    /** It serializes what it stores, as a remote cache does. */
    @Bean
    CacheManager caches() {
        ConcurrentMapCacheManager caches = new ConcurrentMapCacheManager();
        caches.setStoreByValue(true);
        return caches;
    }

    @Bean
    TimedAspect timedAspect(MeterRegistry meters) {
        return new TimedAspect(meters);
    }

    @Bean
    @SuppressWarnings("deprecation") // Its replacement is not in the Micrometer of Boot 4.0.
    ObservedAspect observedAspect(MeterRegistry meters) {
        ObservationRegistry observations = ObservationRegistry.create();
        observations.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        return new ObservedAspect(observations);
    }
}
