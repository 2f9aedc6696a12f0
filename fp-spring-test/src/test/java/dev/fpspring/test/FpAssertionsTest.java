package dev.fpspring.test;

import static dev.fpspring.test.FpAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FpAssertionsTest {

    private final IOException down = new IOException("down by 100%");
    private final Result<String> success = Result.success("tea");
    private final Result<String> failure = Result.failure(down);
    private final Either<String, Integer> left = Either.left("no");
    private final Either<String, Integer> right = Either.right(1);
    private final Validation<String> valid = Validation.valid("tea");
    private final Validation<String> invalid = Validation.invalid(NonEmptyList.of(
            Violation.of("required", "is required").at("sku"),
            Violation.of("range", "is over 100%").at("quantity")));

    private static void assertFails(ThrowingCallable assertion, String... parts) {
        assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(parts);
    }

    @Test
    void whatIsTruePasses() {
        assertThat(success).isSuccess().hasValue("tea").value().isEqualTo("tea");
        assertThat(Result.success(null)).hasValue(null);
        assertThat(Result.success(new int[] {1})).hasValue(new int[] {1});
        assertThat(failure).isFailure().failsWith(Exception.class).isSameAs(down);
        assertThat(left).isLeft().hasLeft("no");
        assertThat(right).isRight().hasRight(1);
        assertThat(valid).isValid().hasValue("tea");
        assertThat(invalid)
                .isInvalid()
                .hasViolation("/sku", "required")
                .hasViolationsAt("/sku", "/quantity")
                .violations()
                .hasSize(2);
    }

    @Test
    void aResultShowsWhatHappenedInstead() {
        assertFails(
                () -> assertThat(failure).hasValue("tea"),
                "Expected the value \"tea\", but it failed with:",
                "java.io.IOException: down by 100%");
        assertFails(
                () -> assertThat(success).as("lookup").hasValue("gin"),
                "lookup: the value of the success",
                "\"gin\"",
                "\"tea\"");
        assertFails(
                () -> assertThat(success).as("lookup").isFailure(),
                "[lookup]",
                "Expected a failure, but it succeeded with:",
                "\"tea\"");
        assertFails(
                () -> assertThat(success).failsWith(IOException.class),
                "a failure with java.io.IOException, but it succeeded");
        assertFails(
                () -> assertThat(failure).failsWith(IllegalStateException.class),
                "IllegalStateException, but it failed with:",
                "down by 100%");
        assertFails(() -> assertThat((Result<String>) null).isSuccess(), "not to be null");
        assertThatThrownBy(() -> assertThat(failure).isSuccess()).cause().isSameAs(down);
    }

    @Test
    void anEitherShowsItsOtherSide() {
        assertFails(() -> assertThat(left).hasRight(1), "Expected a right, but it is a left with:", "\"no\"");
        assertFails(() -> assertThat(right).hasLeft("no"), "Expected a left, but it is a right with:", "1");
        assertFails(() -> assertThat(right).hasRight(2), "the right value", "2", "1");
        assertFails(() -> assertThat(left).hasLeft("yes"), "the left value", "\"yes\"", "\"no\"");
    }

    @Test
    void aValidationListsEveryViolation() {
        assertFails(
                () -> assertThat(invalid).hasValue("tea"),
                "\"/sku\" (required): is required",
                "\"/quantity\" (range): is over 100%");
        assertFails(
                () -> assertThat(invalid).hasViolation("/sku", "range"),
                "a violation at \"/sku\" with the code \"range\"");
        assertFails(
                () -> assertThat(invalid).hasViolationsAt("/quantity", "/sku"),
                "violations at exactly [\"/quantity\", \"/sku\"]");
        assertFails(() -> assertThat(valid).isInvalid(), "Expected violations, but it is valid with:", "\"tea\"");
        assertFails(() -> assertThat(valid).hasValue("gin"), "the valid value", "\"gin\"");
    }

    @Test
    void anEffectRunsOnceForAllItsAssertions() {
        AtomicInteger runs = new AtomicInteger();

        assertThat(Effect.using(AtomicInteger.class, AtomicInteger::incrementAndGet))
                .whenRunWith(runs)
                .isSuccess()
                .hasValue(1);
        assertThat(runs).hasValue(1);
        assertFails(() -> assertThat(Effect.fail(down)).whenRunWith(runs).isSuccess(), "down by 100%");
    }
}
