package dev.fpspring.twins;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.cache.Cache;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

class CacheableTest extends EntryPoint {
    @Override
    void configure(SpringApplicationBuilder builder) {
        builder.sources(Service.class, ConcurrentMapCacheManager.class);
    }

    @Override
    String observe(Form form, Scenario scenario) {
        Cache cache = bean(ConcurrentMapCacheManager.class).getCache("values");
        cache.clear();
        String calls = call(form, scenario) + ", then " + call(form, scenario);
        Cache.ValueWrapper stored = cache.get(scenario.name());
        return calls + ", stored: " + (stored == null ? "nothing" : stored.get());
    }

    @Override
    String ofPlainTwin(Scenario scenario) {
        return scenario.outcome() + ", then " + scenario.outcome() + ", stored: "
                + (scenario.succeeds() ? scenario.outcome() : "nothing");
    }

    @EnableCaching
    static class Service extends Twins {
        @Override
        @Cacheable("values")
        public String plain(String scenario) throws Exception {
            return super.plain(scenario);
        }

        @Override
        @Cacheable("values")
        public Effect<Work, String> effect(String scenario) {
            return super.effect(scenario);
        }

        @Override
        @Cacheable("values")
        public Result<String> result(String scenario) {
            return super.result(scenario);
        }

        @Override
        @Cacheable("values")
        public Either<Exception, String> either(String scenario) {
            return super.either(scenario);
        }

        @Override
        @Cacheable("values")
        public Validation<String> validation(String scenario) {
            return super.validation(scenario);
        }
    }
}
