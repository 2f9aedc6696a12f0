package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.effect.Effect;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.DataIntegrityViolationException;

interface JpaContract extends DatabaseFixture {

    @ParameterizedTest
    @EnumSource
    default void aLazyAssociationLoadsInsideTheTransactionAndNotAfterIt(Form form) {
        jdbc().update("insert into folder values ('inbox')");
        jdbc().update("insert into note values ('a', 'inbox')");
        Effect<Object, Folder> find = Effect.attempt(() -> entities().find(Folder.class, "inbox"));

        assertThat(run(required(form, find.map(folder -> folder.notes().get(0).text()))))
                .isEqualTo(Result.success("a"));
        assertThat(failureOf(
                        run(required(form, find).map(folder -> folder.notes().size()))))
                .isInstanceOf(LazyInitializationException.class);
    }

    @ParameterizedTest
    @EnumSource
    default void aFlushThatFailsAtTheCommitIsTheFailure(Form form) {
        jdbc().update("insert into note (text) values ('a')");

        assertThat(failureOf(run(required(form, Effect.perform(() -> entities().persist(new Note("a")))))))
                .isInstanceOf(DataIntegrityViolationException.class);
    }

    @Test
    default void aDefaultMethodOfARepositoryIsTransactional() {
        NoteRepository repository = application().getBean(NoteRepository.class);

        assertThat(run(repository.saveThen("kept", Effect.unit())).getOrThrow().text())
                .isEqualTo("kept");
        assertThat(failureOf(run(repository.saveThen("lost", Effect.fail(new IOException())))))
                .isInstanceOf(IOException.class);
        assertThat(rows()).containsExactly("kept");
    }

    private EntityManager entities() {
        return application().getBean(EntityManager.class);
    }
}
