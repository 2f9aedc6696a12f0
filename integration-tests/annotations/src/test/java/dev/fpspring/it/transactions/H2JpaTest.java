package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectTimeoutException;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

@SpringBootTest(
        classes = JpaApplication.class,
        properties = JpaApplication.NO_DDL,
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
record H2JpaTest(@Autowired ApplicationContext application)
        implements AtomicityContract, ParallelContract, RollbackRulesContract, SagaContract, JpaContract {

    @ParameterizedTest
    @EnumSource
    void aDriverThatCannotBeCancelledIsStoppedByTheQueryTimeout(Form form) {
        Effect<Object, Unit> endless =
                Effect.perform(() -> notes().query("select sum(rand()) from system_range(1, 99999999999)"));

        assertThat(failureOf(run(required(form, endless).timeout(Duration.ofMillis(300)))))
                .isInstanceOf(EffectTimeoutException.class);
    }

    @ParameterizedTest
    @EnumSource
    void plainJdbcInsideAJpaTransactionIsStoppedToo(Form form) {
        Effect<Object, Unit> endless =
                Effect.perform(() -> jdbc().execute("select sum(rand()) from system_range(1, 99999999998)"));

        assertThat(failureOf(run(required(form, endless).timeout(Duration.ofMillis(300)))))
                .isInstanceOf(EffectTimeoutException.class);
    }
}
