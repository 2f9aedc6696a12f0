package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.it.advice.Catalog.Item;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.validation.ConstraintViolationException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.access.AccessDeniedException;

interface AspectContract extends CatalogFixture {

    @Test
    default void timersSpanEachRunAndRecordItsFailure() {
        Effect<Object, Unit> effect =
                catalog().measured(Effect.sleep(Duration.ofMillis(20)).then(Effect.fail(new IOException())));
        assertThat(meters().find("catalog.timed").timers()).isEmpty();

        assertThat(run(effect.orElse(effect)).isSuccess()).isFalse();

        for (Timer timer : List.of(
                meters().get("catalog.timed").tag("exception", "IOException").timer(),
                meters().get("catalog.observed").tag("error", "IOException").timer())) {
            assertThat(timer.count()).isEqualTo(2);
            assertThat(timer.totalTime(TimeUnit.MILLISECONDS)).isGreaterThanOrEqualTo(40);
        }
    }

    @Test
    default void argumentsAndTheValueAreValidated() {
        assertThat(run(catalog().validated(1, Effect.succeed(new Item("ann")))))
                .isEqualTo(Result.success(new Item("ann")));
        assertThat(failureOf(run(catalog().validated(0, mustNotRun()))))
                .isInstanceOf(ConstraintViolationException.class)
                .hasMessageContaining("count");
        assertThat(failureOf(run(catalog().validated(1, Effect.succeed(new Item(" "))))))
                .isInstanceOf(ConstraintViolationException.class)
                .hasMessageContaining("owner");
        assertThat(failureOf(run(catalog().validated(1, Effect.succeed(null)))))
                .isInstanceOf(ConstraintViolationException.class);
    }

    @Test
    default void anAspectSeesTheValueOrTheFailure() {
        IOException error = new IOException();

        assertThat(failureOf(
                        run(catalog().traced(Effect.succeed(1)).then(catalog().traced(Effect.fail(error))))))
                .isSameAs(error);

        assertThat(seen()).containsExactly(1, error);
    }

    @Test
    default void theEffectRunsInTheCallersContext() {
        Runnable context = () -> seen().add("context");

        assertThat(catalog().tracedWithContext().run(context)).isEqualTo(Result.success("done"));
        assertThat(seen()).containsExactly("context", "done");
    }

    @Test
    default void aValueThatIsItselfAnEffectIsNotRun() {
        Effect<Object, String> value = mustNotRun();

        assertThat(run(catalog().traced(Effect.succeed(value))).getOrThrow()).isSameAs(value);
    }

    @Test
    default void oneEffectCanRunOnManyThreadsAtOnce() {
        Effect<Object, Integer> one = catalog().traced(Effect.succeed(1));

        assertThat(run(Effect.traversePar(Collections.nCopies(500, one), 4, effect -> effect))
                        .getOrThrow())
                .hasSize(500)
                .containsOnly(1);
        assertThat(seen()).hasSize(500);
    }

    @Test
    default void aTranslatedFailureIsReturnedIfItWasReturnedAndThrownIfItWasThrown() {
        IOException error = new IOException();
        Supplier<Result<String>> throwing = () -> {
            throw new IllegalStateException();
        };

        assertThat(failureOf(catalog().translated(() -> Result.failure(error))))
                .isInstanceOf(UnsupportedOperationException.class)
                .cause()
                .isSameAs(error);
        assertThatThrownBy(() -> assertThat(catalog().translated(throwing)).isNull())
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    default void aNullInPlaceOfTheEffectNamesTheMethod() {
        assertThat(failureOf(run(catalog().traced(null))))
                .hasMessageContaining("AnnotatedCatalog.traced gave null in place of its Effect");
    }

    @Test
    default void stackedAnnotationsAllFollowTheRun() {
        JdbcTemplate jdbc = application().getBean(JdbcTemplate.class);
        AtomicInteger attempts = new AtomicInteger();
        Effect<Object, String> insert = Effect.attempt(() -> "attempt " + attempts.incrementAndGet())
                .peek(text -> jdbc.update("insert into note (text) values (?)", text))
                .filter(text -> text.endsWith("3"), text -> new IOException());
        Effect<Object, String> effect = catalog().stacked("k", insert);

        signIn("ann", "ADMIN");
        assertThat(run(effect.then(effect))).isEqualTo(Result.success("attempt 3"));
        assertThat(failureOf(run(catalog().stacked(" ", insert)))).isInstanceOf(ConstraintViolationException.class);
        signIn("bob", "USER");
        assertThat(failureOf(run(effect))).isInstanceOf(AccessDeniedException.class);

        assertThat(attempts).hasValue(3);
        assertThat(jdbc.queryForList("select text from note", String.class)).containsExactly("attempt 3");
        assertThat(cache().get("k", String.class)).isEqualTo("attempt 3");
        assertThat(meters().get("catalog.stacked")
                        .tag("error", "IOException")
                        .timer()
                        .count())
                .isEqualTo(2);
        assertThat(seen()).contains("attempt 3").hasAtLeastOneElementOfType(IOException.class);
    }

    private List<Object> seen() {
        return application().getBean(Tracing.class).seen;
    }

    private MeterRegistry meters() {
        return application().getBean(MeterRegistry.class);
    }
}
