package dev.fpspring.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.fpspring.data.Either;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Result;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReadyMadeOpticsTest {

    private final List<Integer> numbers = List.of(1, 2, 3, 4);
    private final Traversal<List<Integer>, Integer> each = Traversal.each();
    private final IOException down = new IOException("down");

    @Test
    void anIndexOutOfRangeIsAMiss() {
        assertThat(Affine.<Integer>index(3).set(numbers, 9))
                .containsExactly(1, 2, 3, 9)
                .isUnmodifiable();
        assertThat(Affine.<Integer>index(4).set(numbers, 9)).isSameAs(numbers);
        assertThat(Affine.<Integer>index(-2).set(numbers, 9)).isSameAs(numbers);
    }

    @Test
    void findTakesTheFirstMatchAndFilteredTakesAll() {
        assertThat(Affine.<Integer>find(n -> n > 2).set(numbers, 9)).containsExactly(1, 2, 9, 4);
        assertThat(Affine.<Integer>find(n -> n > 4).set(numbers, 9)).isSameAs(numbers);
        assertThat(each.andThen(Affine.filtered(n -> n > 2)).set(numbers, 9)).containsExactly(1, 2, 9, 9);
        assertThat(each.andThen(Affine.filtered(n -> n > 4)).set(numbers, 9)).isSameAs(numbers);
    }

    @Test
    void nullElementsAndNullFociCanBeReadAndSet() {
        List<String> holes = Arrays.asList("a", null);
        Affine<List<String>, Optional<String>> second = Affine.<String>index(1).andThen(Iso.nullAsEmpty());

        assertThat(Traversal.<String>each().getAll(holes)).containsExactly("a", null);
        assertThat(Affine.<String>index(1).getOptional(holes)).isEmpty();
        assertThat(second.getOptional(holes)).contains(Optional.empty());
        assertThat(second.set(holes, Optional.of("b"))).containsExactly("a", "b");
        assertThat(Traversal.<String>each().andThen(Prism.nonNull()).set(holes, "x"))
                .containsExactly("x", null);
    }

    @Test
    void keyEditsAnEntryWhileAtAlsoAddsAndRemovesIt() {
        Map<String, Integer> stock = new LinkedHashMap<>();
        stock.put("z", 1);
        stock.put("a", 2);

        assertThat(Affine.<String, Integer>key("z").set(stock, 5))
                .hasToString("{z=5, a=2}")
                .isUnmodifiable();
        assertThat(Affine.<String, Integer>key("m").set(stock, 5)).isSameAs(stock);
        assertThat(Lens.<String, Integer>at("m").set(stock, Optional.of(5))).hasToString("{z=1, a=2, m=5}");
        assertThat(Lens.<String, Integer>at("z").set(stock, Optional.empty())).hasToString("{a=2}");
        assertThat(Lens.<String, Integer>at("m").set(stock, Optional.empty())).isSameAs(stock);
        assertThat(Traversal.<String, Integer>values().modify(stock, n -> -n)).hasToString("{z=-1, a=-2}");
        assertThat(stock).hasToString("{z=1, a=2}");
    }

    @Test
    void aSortedMapKeepsItsComparator() {
        SortedMap<String, Integer> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("Age", 1);

        Map<String, Integer> edited = Affine.<String, Integer>key("age").set(headers, 2);

        assertThat(edited).hasToString("{Age=2}");
        assertThat(edited.get("AGE")).isEqualTo(2);
    }

    @Test
    void prismsReachIntoOptionalResultAndEither() {
        assertCase(Prism.present(), Optional.of(1), 1, Optional.empty());
        assertCase(Prism.success(), Result.success(1), 1, Result.failure(down));
        assertCase(Prism.failure(), Result.failure(down), down, Result.success(1));
        assertCase(Prism.left(), Either.left("l"), "l", Either.right(1));
        assertCase(Prism.right(), Either.right(1), 1, Either.left("l"));
        assertCase(Prism.<Number, Integer>instanceOf(Integer.class), 1, 1, 2.5);
    }

    private static <S, A> void assertCase(Prism<S, A> prism, S hit, A focus, S miss) {
        assertThat(prism.getOptional(hit)).contains(focus);
        assertThat(prism.reverseGet(focus)).isEqualTo(hit);
        assertThat(prism.getOptional(miss)).isEmpty();
        assertThat(prism.set(miss, focus)).isSameAs(miss);
    }

    @Test
    void lensesReachTheHalvesOfAPair() {
        assertThat(Lens.<String, Integer>first().modify(Pair.of("a", 1), text -> text + "b"))
                .isEqualTo(Pair.of("ab", 1));
        assertThat(Lens.<String, Integer>second().modify(Pair.of("a", 1), n -> n + 1))
                .isEqualTo(Pair.of("a", 2));
    }

    @Test
    void aZeroIsAbsent() {
        assertZero(Iso.zeroAsEmpty(0), 0, 42);
        assertZero(Iso.zeroAsEmpty(""), "", "a");
        assertZero(Iso.zeroAsEmpty(false), false, true);
        assertZero(Iso.nullAsEmpty(), null, "a");
        assertThatNullPointerException().isThrownBy(() -> Iso.zeroAsEmpty(null)).withMessageContaining("nullAsEmpty");
    }

    private static <A> void assertZero(Iso<A, Optional<A>> iso, A zero, A other) {
        assertThat(iso.get(zero)).isEmpty();
        assertThat(iso.get(other)).contains(other);
        assertThat(iso.reverseGet(Optional.empty())).isEqualTo(zero);
        assertThat(iso.reverseGet(Optional.of(other))).isEqualTo(other);
    }

    @Test
    void aTraversalThatAlwaysCopiesStillReturnsTheSourceOnAMiss() {
        Traversal<List<Integer>, Integer> copying =
                Traversal.of("all", (list, f) -> list.stream().map(f).toList());

        assertThat(copying.andThen(Affine.filtered(n -> n > 4)).set(numbers, 9)).isSameAs(numbers);
        assertThat(copying.set(numbers, 9)).containsExactly(9, 9, 9, 9);
    }

    @Test
    void modifyResultStopsAtTheFirstFailure() {
        List<Integer> seen = new ArrayList<>();

        assertThat(each.modifyResult(numbers, n -> Result.success(-n)))
                .isEqualTo(Result.success(List.of(-1, -2, -3, -4)));
        assertThat(each.modifyResult(numbers, n -> seen.add(n) && n == 2 ? Result.failure(down) : Result.success(n)))
                .isEqualTo(Result.failure(down));
        assertThat(seen).containsExactly(1, 2);
        assertThat(Affine.<Integer>index(9)
                        .modifyResult(numbers, n -> Result.failure(down))
                        .getOrThrow())
                .isSameAs(numbers);
        assertThat(TextPrisms.nonEmptyString()
                        .modifyResult("a", text -> Result.success(""))
                        .isFailure())
                .isTrue();
    }

    @Test
    void modifyValidationCollectsEveryViolation() {
        assertThat(each.modifyValidation(
                                numbers,
                                n -> n > 2
                                        ? Validation.invalid(Violation.of("big" + n, "too big"))
                                        : Validation.valid(n))
                        .violations())
                .extracting(Violation::code)
                .containsExactly("big3", "big4");
        assertThat(each.modifyValidation(numbers, n -> Validation.valid(-n)).getOrThrow())
                .containsExactly(-1, -2, -3, -4);
    }

    @Test
    void modifyEffectIsLazyAndRunsAgain() {
        Effect<AtomicInteger, List<Integer>> numbered =
                each.modifyEffect(numbers, n -> Effect.using(counter -> counter.incrementAndGet() * 10 + n));
        AtomicInteger counter = new AtomicInteger();

        assertThat(numbered.run(counter).getOrThrow()).containsExactly(11, 22, 33, 44);
        assertThat(numbered.run(counter).getOrThrow()).containsExactly(51, 62, 73, 84);
        assertThat(each.modifyEffect(numbers, n -> Effect.fail(down)).run(counter))
                .isEqualTo(Result.failure(down));
    }

    @Test
    void polyLensesComposeAndChangeTheType() {
        PolyLens<Pair<Pair<Integer, String>, String>, Pair<Pair<Boolean, String>, String>, Integer, Boolean> deep =
                ReadyMadeOpticsTest.<Pair<Integer, String>, Pair<Boolean, String>>first()
                        .andThen(first());
        Pair<Pair<Integer, String>, String> source = Pair.of(Pair.of(1, "a"), "b");

        assertThat(deep.get(source)).isEqualTo(1);
        assertThat(deep.set(source, true)).isEqualTo(Pair.of(Pair.of(true, "a"), "b"));
        assertThat(deep).hasToString("Pair.first.first");
    }

    private static <A, B> PolyLens<Pair<A, String>, Pair<B, String>, A, B> first() {
        return PolyLens.of("Pair.first", Pair::first, (pair, first) -> Pair.of(first, pair.second()));
    }
}
