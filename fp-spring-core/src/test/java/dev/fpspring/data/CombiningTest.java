package dev.fpspring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CombiningTest {

    private final Exception first = new IOException("first");
    private final Exception second = new IOException("second");
    private final Violation odd = Violation.of("odd", "must be even");

    @Test
    void resultsCollectToAllOrTheFirstFailureOrAPartition() {
        List<Result<Integer>> mixed =
                List.of(Result.success(1), Result.failure(first), Result.success(null), Result.failure(second));

        assertThat(Stream.of(1, 2).map(Result::success).collect(Result.sequencing()))
                .isEqualTo(Result.success(List.of(1, 2)));
        assertThat(mixed.parallelStream().collect(Result.sequencing())).isEqualTo(Result.failure(first));
        assertThat(mixed.stream().collect(Result.partitioning()))
                .isEqualTo(Pair.of(List.of(first, second), Arrays.asList(1, null)));
    }

    @Test
    void eithersKeepTheirOrderInParallel() {
        List<Either<String, Integer>> mixed = IntStream.range(0, 1000)
                .<Either<String, Integer>>mapToObj(n -> n % 500 == 1 ? Either.left("no " + n) : Either.right(n))
                .toList();

        Pair<List<String>, List<Integer>> parts = mixed.parallelStream().collect(Either.partitioning());
        assertThat(parts.first()).containsExactly("no 1", "no 501");
        assertThat(parts.second()).hasSize(998).isSorted();
        assertThat(mixed.parallelStream().collect(Either.sequencing())).isEqualTo(Either.left("no 1"));
    }

    @Test
    void validationsCollectEveryViolation() {
        List<Validation<Integer>> mixed =
                List.of(Validation.invalid(odd.at(0)), Validation.valid(2), Validation.invalid(odd.at(2)));

        assertThat(mixed.stream().collect(Validation.sequencing()).violations()).containsExactly(odd.at(0), odd.at(2));
        assertThat(mixed.stream().collect(Validation.partitioning()))
                .isEqualTo(Pair.of(List.of(odd.at(0), odd.at(2)), List.of(2)));
    }

    @Test
    void aRecordHasEveryViolationInOrderAndIsNotMade() {
        Validation<String> made = Validation.record(fields -> {
            fields.add("a/b", Validation.invalid(odd));
            fields.add("fine", Validation.valid(1));
            fields.add(Validation.invalid(odd));
            return values -> {
                throw new AssertionError();
            };
        });

        assertThat(made.violations()).map(Violation::path).containsExactly("/a~1b", "");
    }

    @Test
    void aFieldThatIsDeclaredTooLateIsRefused() {
        assertThatThrownBy(() -> Validation.record(fields -> values -> fields.add(Validation.invalid(odd))))
                .hasMessageContaining("already checked");
    }

    @Test
    void alternativesAreAMonoidThatPrefersSuccesses() {
        Monoid<Result<String>> monoid = Monoid.result(String::concat);
        List<Result<String>> all = List.of(
                monoid.empty(),
                Result.failure(first),
                Result.success("a"),
                Result.failure(second),
                Result.success("b"));

        assertThat(monoid.combineAll(all)).isEqualTo(Result.success("ab"));
        assertThat(monoid.combine(all.get(1), all.get(3))).isEqualTo(Result.failure(first));
        assertThatThrownBy(monoid.empty()::getOrThrow).isInstanceOf(NoSuchElementException.class);
        for (Result<String> a : all) {
            assertThat(List.of(monoid.combine(a, monoid.empty()), monoid.combine(monoid.empty(), a)))
                    .containsOnly(a);
            for (Result<String> b : all) {
                for (Result<String> c : all) {
                    assertThat(monoid.combine(monoid.combine(a, b), c))
                            .isEqualTo(monoid.combine(a, monoid.combine(b, c)));
                }
            }
        }
    }
}
