package dev.fpspring.twins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import dev.fpspring.json.Patch;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.data.redis.cache.RedisCacheConfiguration;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.cache.RedisCacheWriter;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.serializer.GenericJacksonJsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializationContext;
import org.springframework.data.redis.serializer.RedisSerializer;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** What the library makes comes back from a real Redis. */
class RedisTest {
    private static LocalServer redis;

    @BeforeAll
    static void start() throws IOException {
        redis = LocalServer.redis();
    }

    @AfterAll
    static void stop() throws IOException {
        if (redis != null) {
            redis.close();
        }
    }

    static Stream<RedisSerializer<Object>> serializers() {
        var types = BasicPolymorphicTypeValidator.builder()
                .allowIfSubType("java.")
                .allowIfSubType("dev.fpspring.")
                .build();
        return Stream.of(
                RedisSerializer.java(),
                GenericJacksonJsonRedisSerializer.builder()
                        .enableDefaultTyping(types)
                        .build());
    }

    @ParameterizedTest
    @MethodSource("serializers")
    void aHitGivesWhatTheMissGave(RedisSerializer<Object> serializer) {
        try (var application = Applications.builder(Values.class)
                .properties(
                        "twin.modules=data.redis",
                        "spring.data.redis.host=127.0.0.1",
                        "spring.data.redis.port=" + redis.port)
                .initializers((GenericApplicationContext context) -> context.registerBean(
                        CacheManager.class, () -> caches(context.getBean(RedisConnectionFactory.class), serializer)))
                .run()) {
            Values values = application.getBean(Values.class);
            application.getBean(CacheManager.class).getCache("values").invalidate();
            Violation violation = Violation.of("size", "is too big").at("age");
            List<Effect<Object, ?>> makers = List.of(
                    Effect.traverse(List.of("a", "b"), Effect::succeed),
                    Effect.traverse(List.<String>of(), Effect::succeed),
                    Effect.traversePar(List.of("a", "b"), 2, Effect::succeed),
                    Effect.traverse(Map.of("key", "a"), Effect::succeed),
                    Effect.traverse(Map.<String, String>of(), Effect::succeed),
                    Effect.traverseAll(List.of("a"), Effect::succeed),
                    Effect.fromResult(Result.sequence(List.of(Result.success("a")))),
                    Effect.succeed(Pair.of("a", Unit.INSTANCE)),
                    Effect.succeed(NonEmptyList.of("a", "b")),
                    Effect.succeed(violation),
                    Effect.succeed(new Box(Result.success("a"))),
                    Effect.succeed(new Box(Either.left("a"))),
                    Effect.succeed(new Box(Validation.valid("a"))),
                    Effect.succeed(new Box(Validation.invalid(violation))),
                    Effect.succeed(new Box(Patch.of("a"))));
            for (int key = 0; key < makers.size(); key++) {
                Object missed =
                        values.any(key, makers.get(key)).run(Unit.INSTANCE).getOrThrow();
                assertThat(values.any(key, Effect.fail(new IOException("ran again")))
                                .run(Unit.INSTANCE))
                        .isEqualTo(Result.success(missed));
            }

            assertThat(values.unit(-1, Effect.unit())
                            .then(values.unit(-1, Effect.fail(new IOException("ran again"))))
                            .run(Unit.INSTANCE))
                    .isEqualTo(Result.success(Unit.INSTANCE));

            for (Exception failure :
                    List.of(new Scenario.SoldOut(), new ValidationException(NonEmptyList.of(violation)))) {
                int key = failure.getMessage().hashCode();
                Box hit = (Box) values.any(key, Effect.succeed(new Box(Result.failure(failure))))
                        .then(values.any(key, Effect.unit()))
                        .run(Unit.INSTANCE)
                        .getOrThrow();
                assertThat(((Result.Failure<?>) hit.content()).error())
                        .isInstanceOf(DomainException.class)
                        .hasMessage(failure.getMessage());
            }
        }
    }

    private static CacheManager caches(RedisConnectionFactory connections, RedisSerializer<Object> serializer) {
        return RedisCacheManager.builder(RedisCacheWriter.create(connections, writer -> writer.immediateWrites()))
                .cacheDefaults(RedisCacheConfiguration.defaultCacheConfig()
                        .serializeValuesWith(RedisSerializationContext.SerializationPair.fromSerializer(serializer)))
                .build();
    }

    public record Box(Object content) implements Serializable {}

    @EnableCaching
    static class Values {
        @Cacheable(cacheNames = "values", key = "#key")
        public Effect<Object, Object> any(int key, Effect<Object, ?> maker) {
            return maker.map(value -> value);
        }

        @Cacheable(cacheNames = "values", key = "#key")
        public Effect<Object, Unit> unit(int key, Effect<Object, Unit> maker) {
            return maker;
        }
    }
}
