package org.springframework.samples;

import static dev.fpspring.it.Applications.BARE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import org.junit.jupiter.api.Test;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.cache.interceptor.SimpleKey;

/** Spring's own samples live in its package. */
class OwnPackageTest {
    @Test
    void adviceIsFollowedWhateverThePackageOfTheBean() {
        BARE.withUserConfiguration(Catalog.class, ConcurrentMapCacheManager.class)
                .run(application -> {
                    Catalog catalog = application.getBean(Catalog.class);

                    assertThat(catalog.find().run(Unit.INSTANCE)).isEqualTo(Result.success("tea"));
                    assertThat(application
                                    .getBean(ConcurrentMapCacheManager.class)
                                    .getCache("teas")
                                    .get(SimpleKey.EMPTY)
                                    .get())
                            .isEqualTo("tea");
                });
    }

    @EnableCaching
    static class Catalog {
        @Cacheable("teas")
        public Effect<Object, String> find() {
            return Effect.succeed("tea");
        }
    }
}
