package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

interface CachingContract extends CatalogFixture {

    @Test
    default void theBareValueIsCachedWhenTheEffectRunsAndAHitRunsNothing() {
        Effect<Object, String> effect = catalog().cached("k", Effect.succeed("value"));
        assertThat(cache().get("k")).isNull();

        assertThat(run(effect)).isEqualTo(Result.success("value"));

        assertThat(cache().get("k", String.class)).isEqualTo("value");
        assertThat(run(catalog().cached("k", mustNotRun()))).isEqualTo(Result.success("value"));
    }

    @Test
    default void aFailureIsNotCached() {
        IOException error = new IOException();
        Either<Integer, String> left = Either.left(1);
        Validation<String> invalid = Validation.invalid(Violation.of("blank", "must not be blank"));

        assertThat(failureOf(run(catalog().cached("k", Effect.fail(error))))).isSameAs(error);
        assertThat(failureOf(run(catalog().cachedInSync("k", Effect.fail(error)))))
                .isSameAs(error);
        assertThat(failureOf(catalog().cachedResult("k", () -> Result.failure(error))))
                .isSameAs(error);
        assertThat(catalog().cachedEither("k", () -> left)).isSameAs(left);
        assertThat(catalog().cachedValidation("k", () -> invalid)).isSameAs(invalid);
        assertThat(cache().get("k")).isNull();
    }

    @Test
    default void everyWrapperReadsTheSameEntry() {
        assertThat(run(catalog().cachedInSync("k", Effect.succeed("value")))).isEqualTo(Result.success("value"));

        assertThat(run(catalog().cachedInSync("k", mustNotRun()))).isEqualTo(Result.success("value"));
        assertThat(catalog().cachedResult("k", () -> Result.success("other"))).isEqualTo(Result.success("value"));
        assertThat(catalog().cachedEither("k", () -> Either.left(1))).isEqualTo(Either.right("value"));
        assertThat(catalog().cachedValidation("k", () -> Validation.valid("other")))
                .isEqualTo(Validation.valid("value"));
    }

    @Test
    default void nullAndOptionalComeBackFromTheCacheAsTheyWent() {
        assertThat(run(catalog().cached("null", Effect.succeed(null)))).isEqualTo(Result.success(null));
        assertThat(run(catalog().cached("null", mustNotRun()))).isEqualTo(Result.success(null));
        for (Optional<String> value : List.of(Optional.of("value"), Optional.<String>empty())) {
            assertThat(run(catalog().cachedOptional(value.toString(), Effect.succeed(value))))
                    .isEqualTo(Result.success(value));
            assertThat(run(catalog().cachedOptional(value.toString(), mustNotRun())))
                    .isEqualTo(Result.success(value));
        }
    }

    @Test
    default void resultInAnExpressionIsTheValue() {
        assertThat(run(catalog()
                                .cached("k", Effect.succeed("volatile"))
                                .then(catalog().put(Effect.succeed("PUT"))))
                        .isSuccess())
                .isTrue();

        assertThat(cache().get("k")).isNull();
        assertThat(cache().get("put", String.class)).isEqualTo("PUT");
    }

    @Test
    default void anEntryIsEvictedOnlyByARunThatSucceeds() {
        cache().put("k", "value");
        Effect<Object, Unit> evict = catalog().evict("k", Effect.unit());

        assertThat(run(catalog().evict("k", Effect.fail(new IOException()))).isSuccess())
                .isFalse();
        assertThat(cache().get("k")).isNotNull();

        assertThat(run(evict)).isEqualTo(Result.success(Unit.INSTANCE));
        assertThat(cache().get("k")).isNull();
    }
}
