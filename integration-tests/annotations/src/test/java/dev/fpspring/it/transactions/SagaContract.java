package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What becomes of an undo that writes. */
@ExtendWith(OutputCaptureExtension.class)
interface SagaContract extends DatabaseFixture {

    String LOST_UNDO = "Wrap the undo in requiresNew";

    default Effect<Object, Unit> saga(Effect<Object, Unit> step, Effect<Object, Unit> undo, Effect<Object, Unit> last) {
        return Effect.saga(Object.class, saga -> {
            saga.step(step, done -> undo);
            return saga.bind(last);
        });
    }

    @ParameterizedTest
    @EnumSource
    default void anUndoThatJoinsTheTransactionIsRolledBackWithItsStep(Form form, CapturedOutput output) {
        Exception outage = new IOException();

        assertThat(failureOf(run(required(
                        form, saga(required(form, notes().add("done")), notes().add("undone"), Effect.fail(outage))))))
                .isSameAs(outage);
        assertThat(rows()).isEmpty();
        assertThat(output).doesNotContain(LOST_UNDO);
    }

    @ParameterizedTest
    @EnumSource
    default void anUndoThatIsRolledBackThoughItsStepCommittedIsWarnedOf(Form form, CapturedOutput output) {
        assertThat(run(required(
                                form,
                                saga(
                                        requiresNew(form, notes().add("done")),
                                        notes().add("undone"),
                                        Effect.fail(new IOException()))))
                        .isFailure())
                .isTrue();
        assertThat(rows()).containsExactly("done");
        assertThat(output).contains(LOST_UNDO);
    }

    @ParameterizedTest
    @EnumSource
    default void anUndoWithATransactionOfItsOwnOutlivesADoomedOrCancelledOne(Form form, CapturedOutput output) {
        Effect<Object, Unit> doom = required(form, Effect.perform(() -> notes().query("select * from no_such_table")));
        for (Effect<Object, Unit> last : List.of(doom, Effect.<Object, Unit>never())) {
            jdbc().update("delete from note");
            Effect<Object, Unit> saga =
                    saga(requiresNew(form, notes().add("done")), requiresNew(form, notes().add("undone")), last);

            assertThat(run(required(form, saga).timeout(Duration.ofMillis(700))).isFailure())
                    .isTrue();
            assertThat(rows()).containsExactly("done", "undone");
        }
        assertThat(output).doesNotContain(LOST_UNDO);
    }
}
