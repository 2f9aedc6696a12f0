package dev.fpspring.it.advice;

import static dev.fpspring.it.Applications.BARE;

import dev.fpspring.data.Result;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.http.ResponseEntity;

/** An entity is not serializable, so it needs a cache that stores references. */
@EnableCaching
class EntityCache {

    static void with(Consumer<EntityCache> test) {
        BARE.withBean(ConcurrentMapCacheManager.class, ConcurrentMapCacheManager::new)
                .withUserConfiguration(EntityCache.class)
                .run(application -> test.accept(application.getBean(EntityCache.class)));
    }

    @Cacheable(cacheNames = "entities", key = "'only'", unless = "#result.body != 'a'")
    ResponseEntity<Result<String>> find(Supplier<ResponseEntity<Result<String>>> body) {
        return body.get();
    }
}
