package dev.fpspring.codec;

import static dev.fpspring.codec.Decoded.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fpspring.data.DomainException;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.optics.Iso;
import dev.fpspring.optics.Prism;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CodecTest {

    record Sku(String value) {
        Sku {
            switch (value) {
                case "argument" -> throw new IllegalArgumentException("secret");
                case "domain" -> throw new Discontinued();
                case "violations" ->
                    Validation.invalid(Violation.of("own", "is ours").at("part"))
                            .getOrThrow();
                case "bug" -> throw new IllegalStateException("bug");
                default -> {}
            }
        }
    }

    static final class Discontinued extends DomainException {
        private static final long serialVersionUID = 1L;

        Discontinued() {
            super("is discontinued");
        }
    }

    @Test
    void pipeDecodesForwardsStopsAtAFailureAndEncodesBackwards() {
        List<Integer> seen = new ArrayList<>();
        Codec<Integer, Long> doubled = Codec.of(
                "doubled",
                number -> {
                    seen.add(number);
                    return Validation.valid(number * 2L);
                },
                number -> (int) (number / 2));
        Codec<String, Long> codec = Codecs.integer().pipe(doubled);

        assertThat(codec.decode("21")).isEqualTo(Validation.valid(42L));
        assertThat(faults(codec.decode("x"))).containsExactly("integer");
        assertThat(seen).containsExactly(21);
        assertThat(codec.encode(42L)).isEqualTo("21");
        assertThat(codec.name()).isEqualTo("int | doubled");
    }

    @Test
    void refineSeesOnlyDecodedValues() {
        Codec<String, Integer> even = Codecs.integer().refine(n -> n % 2 == 0, "even", "must be even");

        assertThat(even.decode("2")).isEqualTo(Validation.valid(2));
        assertThat(even.decode("3").violations()).containsExactly(Violation.of("even", "must be even"));
        assertThat(faults(even.decode("x"))).containsExactly("integer");
    }

    @Test
    void anIsoMapsBothWays() {
        Codec<String, Optional<Integer>> codec = Codecs.integer().map(Iso.zeroAsEmpty(0));

        assertThat(codec.decode("0")).isEqualTo(Validation.valid(Optional.empty()));
        assertThat(codec.encode(Optional.of(42))).isEqualTo("42");
    }

    @Test
    void aPrismsMissIsAViolation() {
        Codec<Object, String> codec = Codec.fromPrism(Prism.instanceOf(String.class), "text", "must be text");

        assertThat(codec.decode("a")).isEqualTo(Validation.valid("a"));
        assertThat(faults(codec.decode(1))).containsExactly("text");
        assertThat(codec.encode("a")).isEqualTo("a");
    }

    @Test
    void aConstructorMayRefuseAValueButItsBugsPropagate() {
        Codec<String, Sku> codec = Codecs.nonEmptyString().map(Sku::new, Sku::value);

        assertThat(codec.decode("argument").violations())
                .extracting(Violation::message)
                .containsExactly("is not valid");
        assertThat(codec.decode("domain").violations())
                .extracting(Violation::message)
                .containsExactly("is discontinued");
        assertThat(faults(codec.decode("violations"))).containsExactly("/part own");
        assertThatIllegalStateException().isThrownBy(() -> codec.decode("bug").getOrThrow());
    }

    @Test
    void anAlternativeEncodesWithWhicheverCodecCanGiveTheValueBack() {
        Codec<String, Integer> codec = Codec.constant("none", 0).orElse(Codecs.integer());

        assertThat(codec.decode("none")).isEqualTo(Validation.valid(0));
        assertThat(codec.decode("5")).isEqualTo(Validation.valid(5));
        assertThat(faults(codec.decode("x"))).containsExactly("constant", "integer");
        assertThat(faults(codec.decode(null))).containsExactly("required");
        assertThat(codec.encode(0)).isEqualTo("none");
        assertThat(codec.encode(5)).isEqualTo("5");
    }

    @Test
    void aDefaultFillsAnAbsentInputAndNeverHidesAWrongOne() {
        Codec<String, Integer> codec = Codecs.integer().withDefault(20);

        assertThat(codec.decode(null)).isEqualTo(Validation.valid(20));
        assertThat(faults(codec.decode("x"))).containsExactly("integer");
        assertThat(codec.pipe(Codecs.range(1, 99)).map(n -> -n, n -> -n).decode(null))
                .isEqualTo(Validation.valid(-20));
        assertThat(Codecs.nonEmptyString().pipe(codec).decode(null)).isEqualTo(Validation.valid(20));
    }

    @Test
    void aLazyCodecIsBuiltOnceAtItsFirstUse() {
        AtomicInteger built = new AtomicInteger();
        Codec<String, Integer> codec = Codec.lazy("late", () -> Codecs.integer().withDefault(built.incrementAndGet()));

        assertThat(built).hasValue(0);
        assertThat(codec.decode(null)).isEqualTo(Validation.valid(1));
        assertThat(codec.encode(3)).isEqualTo("3");
        assertThat(built).hasValue(1);
    }

    @Test
    void listsAndMapsReportEveryViolationWhereItIs() {
        Map<String, String> input = new LinkedHashMap<>();
        input.put("1", "x");
        input.put("a/b", "1");
        input.put("01", "1");

        assertThat(faults(Codecs.list(Codecs.integer()).decode(Arrays.asList("x", "1", null))))
                .containsExactly("/0 integer", "/2 required");
        assertThat(faults(Codecs.nonEmptyList(Codecs.integer()).decode(List.of())))
                .containsExactly("empty");
        assertThat(faults(Codecs.map(Codecs.integer(), Codecs.integer()).decode(input)))
                .containsExactly("/1 integer", "/a~1b integer", "/01 duplicate_key");
    }

    @Test
    void theJdksParsersAndExactConversionsRefuseInputWithAViolation() {
        assertThat(Codecs.nonEmptyString()
                        .map(ZoneId::of, ZoneId::getId)
                        .decode("Mars/Secret")
                        .violations())
                .map(Violation::message)
                .containsExactly("is not valid");
        assertThat(Codecs.longInteger()
                        .map(Math::toIntExact, Integer::longValue)
                        .decode("3000000000")
                        .violations())
                .map(Violation::message)
                .containsExactly("is not valid");
    }

    @Test
    void aVastNumberOfBadElementsCannotFillTheHeap() {
        List<Violation> violations = Codecs.list(Codecs.integer())
                .decode(Collections.nCopies(2_000_000, "x"))
                .violations();

        assertThat(violations.size()).isEqualTo(300_001);
        assertThat(violations.get(300_000).code()).isEqualTo("too_many_violations");
    }

    @Test
    void aLongKeyAboveManyBadElementsCannotFillTheHeap() {
        Map<String, List<String>> input = Map.of("k".repeat(50_000), Collections.nCopies(100_000, "x"));

        List<Violation> violations = Codecs.map(Codecs.nonEmptyString(), Codecs.list(Codecs.integer()))
                .decode(input)
                .violations();

        assertThat(violations).hasSize(201);
        assertThat(violations.get(200).code()).isEqualTo("too_many_violations");
    }
}
