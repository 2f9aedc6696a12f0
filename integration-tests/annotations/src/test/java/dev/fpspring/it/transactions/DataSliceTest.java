package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.boot.transaction.Transactions;
import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.EffectRunner;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@DataJpaTest(showSql = false, properties = JpaApplication.NO_DDL)
@ContextConfiguration(classes = DataSliceTest.Slice.class)
@Transactional(propagation = Propagation.NOT_SUPPORTED)
class DataSliceTest {

    @Test
    void aDataSliceHasTheOperatorAndTheAnnotations(
            @Autowired NoteRepository notes, @Autowired Transactions transactions, @Autowired EffectRunner runner) {
        Result<Note> lost = runner.run(notes.saveThen("lost", Effect.fail(new IOException())));
        Result<Note> kept = runner.run(transactions.required(notes.saveThen("kept", Effect.unit())));

        assertThat(List.of(lost.isSuccess(), kept.isSuccess())).containsExactly(false, true);
        assertThat(notes.findAll()).extracting(Note::text).containsExactly("kept");
    }

    @AutoConfigurationPackage
    static class Slice {}
}
