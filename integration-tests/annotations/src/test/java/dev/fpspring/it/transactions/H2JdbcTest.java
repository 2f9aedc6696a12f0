package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import org.junit.jupiter.api.Test;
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
}
