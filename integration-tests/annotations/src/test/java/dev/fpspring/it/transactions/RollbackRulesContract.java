package dev.fpspring.it.transactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What only {@code @Transactional} has: rules, and the eager types. */
interface RollbackRulesContract extends DatabaseFixture {

    @Test
    default void onlyWhatNoRollbackForNamesIsCommitted() {
        for (Exception error : List.of(new FileNotFoundException(), new NumberFormatException(), new IOException())) {
            Effect<Object, Unit> body =
                    notes().add(error.getClass().getSimpleName()).then(Effect.fail(error));
            assertThat(failureOf(run(annotated().lenient(body)))).isSameAs(error);
        }
        assertThat(rows()).containsExactly("FileNotFoundException", "NumberFormatException");
    }

    @Test
    default void jakartasAnnotationRollsBackACheckedFailure() {
        assertThat(failureOf(run(annotated().jakarta(notes().add("a").then(Effect.fail(new IOException()))))))
                .isInstanceOf(IOException.class);
        assertThat(rows()).isEmpty();
    }

    @Test
    default void mandatoryIsCheckedWhenTheEffectRuns() {
        Effect<Object, Unit> builtOutside = annotated().mandatory(notes().add("a"));

        assertThat(failureOf(run(builtOutside))).isInstanceOf(IllegalTransactionStateException.class);
        assertThat(run(annotated().required(builtOutside)).isSuccess()).isTrue();
        assertThat(rows()).containsExactly("a");
    }

    @Test
    default void aReturnedFailureRollsBackAndComesBackAsItself() {
        Result<Integer> failure = Result.failure(new IOException());
        Either<String, Integer> left = Either.left("no");
        Either<IOException, Integer> checkedLeft = Either.left(new IOException());
        Validation<Integer> invalid = Validation.invalid(Violation.of("required", "must be there"));

        assertThat(annotated().result(afterInsert("a", failure))).isSameAs(failure);
        assertThat(annotated().either(afterInsert("b", left))).isSameAs(left);
        assertThat(annotated().either(afterInsert("c", checkedLeft))).isSameAs(checkedLeft);
        assertThat(annotated().validation(afterInsert("d", invalid))).isSameAs(invalid);
        assertThat(run(annotated().nestedEither(notes().add("e").as(left)))).isEqualTo(Result.success(left));
        assertThat(rows()).isEmpty();
    }

    @Test
    default void aReturnedSuccessCommits() {
        assertThat(annotated().result(afterInsert("a", Result.success(null)))).isEqualTo(Result.success(null));
        assertThat(annotated().either(afterInsert("b", Either.right(1)))).isEqualTo(Either.right(1));
        assertThat(annotated().validation(afterInsert("c", Validation.valid(1))))
                .isEqualTo(Validation.valid(1));
        assertThat(run(annotated().nestedEither(notes().add("d").as(Either.right(1)))))
                .isEqualTo(Result.success(Either.right(1)));
        assertThat(rows()).containsExactly("a", "b", "c", "d");
    }

    @Test
    default void noRollbackForCanNameALeft() {
        for (Object value : List.of("text", new FileNotFoundException(), new IOException())) {
            Either<Object, Integer> left = Either.left(value);
            assertThat(annotated().lenientEither(afterInsert(value.getClass().getSimpleName(), left)))
                    .isSameAs(left);
        }
        assertThat(rows()).containsExactly("FileNotFoundException", "String");
    }

    @Test
    default void whatAnEagerMethodThrowsStaysThrown() {
        RuntimeException thrown = new IllegalStateException();
        Supplier<Result<Integer>> body = () -> {
            notes().insert("a");
            throw thrown;
        };

        assertThatThrownBy(() -> assertThat(annotated().result(body)).isNull()).isSameAs(thrown);
        assertThat(rows()).isEmpty();
    }

    @Test
    default void aPlainMethodStillCommitsACheckedException() {
        assertThatThrownBy(() -> annotated().plain(() -> {
                    notes().insert("a");
                    throw new IOException();
                }))
                .isInstanceOf(IOException.class);
        assertThat(rows()).containsExactly("a");
    }

    private <W> Supplier<W> afterInsert(String text, W wrapper) {
        return () -> {
            notes().insert(text);
            return wrapper;
        };
    }

    @Test
    default void aTransactionHasTheNameOfItsMethod() {
        assertThat(run(annotated()
                                .required(Effect.attempt(TransactionSynchronizationManager::getCurrentTransactionName)))
                        .getOrThrow())
                .isEqualTo(Boundaries.class.getName() + ".required");
    }
}
