package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

@Timeout(15)
interface CatalogFixture {

    ApplicationContext application();

    default Catalog catalog() {
        return application().getBean(Catalog.class);
    }

    default Cache cache() {
        return application().getBean(CacheManager.class).getCache("values");
    }

    default <A> Result<A> run(Effect<Object, A> effect) {
        return application().getBean(EffectRunner.class).run(effect);
    }

    default Exception failureOf(Result<?> result) {
        assertThat(result).isInstanceOf(Result.Failure.class);
        return ((Result.Failure<?>) result).error();
    }

    default <A> Effect<Object, A> mustNotRun() {
        return Effect.attempt(() -> {
            throw new AssertionError("The body ran");
        });
    }

    default void signIn(String name, String role) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken(name, "", "ROLE_" + role));
    }

    @AfterEach
    default void reset() {
        SecurityContextHolder.clearContext();
        cache().clear();
        application().getBean(Tracing.class).seen.clear();
    }
}
