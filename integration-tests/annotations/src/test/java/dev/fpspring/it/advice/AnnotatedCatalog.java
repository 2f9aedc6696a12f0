package dev.fpspring.it.advice;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.effect.Effect;
import io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker;
import io.micrometer.core.annotation.Timed;
import io.micrometer.observation.annotation.Observed;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.resilience.annotation.ConcurrencyLimit;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authorization.method.AuthorizeReturnObject;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Validated
class AnnotatedCatalog implements Catalog {

    @Override
    @Cacheable(cacheNames = "values", key = "#key", unless = "#result == 'volatile'")
    public <A> Effect<Object, A> cached(String key, Effect<Object, A> body) {
        return body;
    }

    @Override
    @Cacheable(cacheNames = "values", key = "#key", sync = true)
    public <A> Effect<Object, A> cachedInSync(String key, Effect<Object, A> body) {
        return body;
    }

    @Override
    @Cacheable(cacheNames = "values", key = "#key")
    public Effect<Object, Optional<String>> cachedOptional(String key, Effect<Object, Optional<String>> body) {
        return body;
    }

    @Override
    @Cacheable(cacheNames = "values", key = "#key")
    public Result<String> cachedResult(String key, Supplier<Result<String>> body) {
        return body.get();
    }

    @Override
    @Cacheable(cacheNames = "values", key = "#key", sync = true)
    public Either<Integer, String> cachedEither(String key, Supplier<Either<Integer, String>> body) {
        return body.get();
    }

    @Override
    @Cacheable(cacheNames = "values", key = "#key")
    public Validation<String> cachedValidation(String key, Supplier<Validation<String>> body) {
        return body.get();
    }

    @Override
    @CachePut(cacheNames = "values", key = "#result.toLowerCase()")
    public Effect<Object, String> put(Effect<Object, String> body) {
        return body;
    }

    @Override
    @CacheEvict(cacheNames = "values", key = "#key")
    public Effect<Object, Unit> evict(String key, Effect<Object, Unit> body) {
        return body;
    }

    @Override
    @PreAuthorize("hasRole('ADMIN')")
    public <A> Effect<Object, A> forAdmins(Effect<Object, A> body) {
        return body;
    }

    @Override
    @PreAuthorize("hasRole('ADMIN')")
    public Result<String> resultForAdmins(Supplier<Result<String>> body) {
        return body.get();
    }

    @Override
    @PostAuthorize("returnObject.owner == authentication.name")
    public Effect<Object, Item> owned(Effect<Object, Item> body) {
        return body;
    }

    @Override
    @PostFilter("filterObject.owner == authentication.name")
    public Effect<Object, List<Item>> filtered(Effect<Object, List<Item>> body) {
        return body;
    }

    @Override
    @AuthorizeReturnObject
    public Effect<Object, Secret> guarded() {
        return Effect.succeed(new Secret());
    }

    @Override
    @Retryable(includes = IOException.class, maxRetries = 2, delay = 0)
    public <A> Effect<Object, A> retried(Effect<Object, A> body) {
        return body;
    }

    @Override
    @Retryable(delay = 60_000)
    public <A> Effect<Object, A> retriedSlowly(Effect<Object, A> body) {
        return body;
    }

    @Override
    @Retryable(maxRetries = 2, delay = 0)
    public Either<String, Integer> retriedEither(Supplier<Either<String, Integer>> body) {
        return body.get();
    }

    @Override
    @ConcurrencyLimit(1)
    public <A> Effect<Object, A> oneAtATime(Effect<Object, A> body) {
        return body;
    }

    @Override
    @Timed("catalog.timed")
    @Observed(name = "catalog.observed")
    public <A> Effect<Object, A> measured(Effect<Object, A> body) {
        return body;
    }

    @Override
    @CircuitBreaker(name = "broken")
    public Effect<Object, String> broken(Effect<Object, String> body) {
        return body;
    }

    @Override
    @PostAuthorize("returnObject.length() > 0")
    @CircuitBreaker(name = "fallback", fallbackMethod = "fallback")
    public Effect<Object, String> withFallback(Effect<Object, String> body) {
        return body;
    }

    public Effect<Object, String> fallback(IOException error) {
        return Effect.attempt(() -> "fallback for " + error.getMessage());
    }

    @Override
    public Effect<Object, Item> validated(int count, Effect<Object, Item> body) {
        return body;
    }

    @Override
    @Tracing.Traced
    public <A> Effect<Object, A> traced(Effect<Object, A> body) {
        return body;
    }

    @Override
    @Tracing.Traced
    public Effect<Runnable, String> tracedWithContext() {
        return Effect.<Runnable>context().peek(Runnable::run).as("done");
    }

    @Override
    @Tracing.Translated
    public Result<String> translated(Supplier<Result<String>> body) {
        return body.get();
    }

    @Override
    @Tracing.Traced
    @Transactional
    @ConcurrencyLimit(5)
    @PreAuthorize("hasRole('ADMIN')")
    @Observed(name = "catalog.stacked")
    @Retryable(includes = IOException.class, delay = 0)
    @Cacheable(cacheNames = "values", key = "#key")
    public Effect<Object, String> stacked(String key, Effect<Object, String> body) {
        return body;
    }
}
