package dev.fpspring.test;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Validation;
import dev.fpspring.optics.Affine;
import dev.fpspring.optics.Iso;
import dev.fpspring.optics.Lens;
import dev.fpspring.optics.TextPrisms;
import dev.fpspring.optics.Traversal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class LawChecksTest {

    private final List<Pair<Integer, Integer>> pairs = List.of(Pair.of(1, 2));
    private final List<Integer> numbers = List.of(5, -6);

    private static void assertBreaks(ThrowingCallable check, String... parts) {
        assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContainingAll(parts);
    }

    private static Lens<Pair<Integer, Integer>, Integer> first(
            BiFunction<Pair<Integer, Integer>, Integer, Pair<Integer, Integer>> set) {
        return Lens.of("first", Pair::first, set);
    }

    @Test
    void lawfulOpticsPass() {
        OpticLaws.checkIso(Iso.zeroAsEmpty(0), List.of(0, 42), List.of(Optional.empty(), Optional.of(42)));
        OpticLaws.checkLens(Lens.first(), pairs, numbers);
        OpticLaws.checkLens(Lens.first(), pairs, Arrays.asList(1, null));
        OpticLaws.checkPrism(TextPrisms.base64(), List.of("QQ==", "?"), List.of(new byte[] {1, 2}));
        OpticLaws.checkTraversal(Affine.index(1), List.of(numbers, List.of()), numbers);
        OpticLaws.checkTraversal(Traversal.each(), List.of(numbers), numbers);
    }

    @Test
    void eachLawOfALensCanFail() {
        assertBreaks(
                () -> OpticLaws.checkLens(first((pair, n) -> Pair.of(n, 0)), pairs, numbers),
                "first breaks the law \"setting what you got changes nothing\" for Pair[first=1, second=2]");
        assertBreaks(
                () -> OpticLaws.checkLens(first((pair, n) -> Pair.of(Math.abs(n), 2)), pairs, numbers),
                "you get what you set",
                "and -6");
        assertBreaks(
                () -> OpticLaws.checkLens(first((pair, n) -> Pair.of(n, n == 1 ? 2 : pair.first())), pairs, numbers),
                "the last set wins");
    }

    @Test
    void anAffineThatLosesAnotherPartFails() {
        Affine<Pair<Integer, Integer>, Integer> lossy =
                Affine.of("lossy", pair -> Optional.of(pair.first()), (pair, n) -> Pair.of(n, 0));

        assertBreaks(
                () -> OpticLaws.checkTraversal(lossy, pairs, numbers), "setting the old values restores the source");
    }

    @Test
    void eachLawOfAnIsoAndAPrismCanFail() {
        assertBreaks(
                () -> OpticLaws.checkIso(Iso.<Integer, Integer>of("abs", Math::abs, n -> n), numbers, List.of(1)),
                "reverseGet undoes get",
                "-6");
        assertBreaks(
                () -> OpticLaws.checkIso(Iso.zeroAsEmpty(0), numbers, List.of(Optional.of(0))),
                "get undoes reverseGet");
        assertBreaks(
                () -> OpticLaws.checkPrism(TextPrisms.integer(), List.of("007"), numbers),
                "what it matches, it builds again",
                "\"007\"");
        assertBreaks(
                () -> OpticLaws.checkPrism(TextPrisms.nonEmptyString(), List.of("a"), List.of("")),
                "what it builds, it matches",
                "it threw");
    }

    @Test
    void eachLawOfACodecCanFail() {
        Codec<String, Integer> careless = Codec.of(
                "careless", text -> Validation.valid(Integer.valueOf(text)), n -> Integer.toString(Math.abs(n)));

        assertBreaks(
                () -> CodecLaws.checkRoundTrip(careless, numbers),
                "careless breaks the law \"decode undoes encode\" for -6");
        assertBreaks(() -> CodecLaws.checkDecoding(careless, List.of("-6")), "decode undoes encode");
        assertBreaks(
                () -> CodecLaws.checkDecoding(careless, List.of("x")),
                "bad input gives violations",
                "NumberFormatException");
    }

    @Test
    void aCheckThatCouldNotFailIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodecLaws.checkRoundTrip(Codecs.integer(), List.of()))
                .withMessageContaining("no values");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OpticLaws.checkTraversal(Affine.index(7), List.of(numbers), numbers))
                .withMessageContaining("no sources in which [7] has a focus");
    }
}
