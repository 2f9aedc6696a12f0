package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

@SpringBootTest(
        classes = JdbcApplication.class,
        properties = JdbcApplication.NO_REPOSITORIES,
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
record H2JdbcTest(@Autowired ApplicationContext application)
        implements AtomicityContract, ParallelContract, RollbackRulesContract {

    @Test
    void aNestedTransactionRollsBackToItsSavepoint() {
        Effect<Object, Unit> inner = annotated().nested(notes().add("inner").then(Effect.fail(new IOException())));

        assertThat(run(annotated().required(notes().add("outer").then(inner.orElse(Effect.unit()))))
                        .isSuccess())
                .isTrue();
        assertThat(rows()).containsExactly("outer");
    }

    @ParameterizedTest
    @EnumSource
    void aDriverThatCannotBeCancelledIsStoppedByTheStatementTimeout(Form form) {
        Effect<Object, Unit> endless =
                Effect.perform(() -> notes().query("select sum(rand()) from system_range(1, 99999999999)"));

        assertThat(failureOf(run(required(form, endless).timeout(Duration.ofMillis(300)))))
                .isInstanceOf(EffectTimeoutException.class);
    }
}
