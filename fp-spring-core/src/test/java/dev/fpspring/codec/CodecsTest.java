package dev.fpspring.codec;

import static dev.fpspring.codec.Decoded.faults;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {

    @ParameterizedTest
    @ValueSource(strings = {"1", "t", "T", "true", "TRUE", "True"})
    void booleanTakesEachSpellingOfTrue(String text) {
        assertThat(Codecs.bool().decode(text).map(Codecs.bool()::encode)).isEqualTo(Validation.valid("true"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "f", "F", "false", "FALSE", "False"})
    void booleanTakesEachSpellingOfFalse(String text) {
        assertThat(Codecs.bool().decode(text).map(Codecs.bool()::encode)).isEqualTo(Validation.valid("false"));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(Codecs.bool(), "yes", "boolean"),
                arguments(Codecs.bool(), "tRUE", "boolean"),
                arguments(Codecs.integer(), "2147483649", "overflow"),
                arguments(Codecs.integer(), "1.5", "integer"),
                arguments(Codecs.integer(), " 1", "integer"),
                arguments(Codecs.longInteger(), "9223372036854775809", "overflow"),
                arguments(Codecs.decimal(), "1,5", "decimal"),
                arguments(Codecs.decimal(), "NaN", "decimal"),
                arguments(Codecs.decimal(), "1e999999999", "overflow"),
                arguments(Codecs.decimal(), "1e-99999999999", "overflow"),
                arguments(Codecs.decimal(), "9".repeat(1001), "overflow"),
                arguments(Codecs.uuid(), "1-1-1-1-1", "uuid"),
                arguments(Codecs.uri(), "a b", "uri"),
                arguments(Codecs.enumeration(DayOfWeek.class), "monday", "enum"),
                arguments(Codecs.date(), "2025-02-30", "date"),
                arguments(Codecs.dateTime(), "2024-01-31T09:30:00", "date_time"),
                arguments(Codecs.instant(), "2024-01-31", "instant"),
                arguments(Codecs.regex("[A-Z]+"), "ABc", "pattern"),
                arguments(Codecs.integer().pipe(Codecs.range(1, 9)), "10", "range"));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("refused")
    void badTextIsOneViolationThatDoesNotRepeatIt(Codec<String, ?> codec, String text, String code) {
        assertThat(codec.decode(text).violations()).singleElement().satisfies(violation -> {
            assertThat(violation.code()).isEqualTo(code);
            assertThat(violation.toString()).doesNotContain(text);
        });
    }

    @Test
    void valuesAreReadExactly() {
        assertThat(Codecs.integer().decode("-2147483648").getOrThrow()).isEqualTo(Integer.MIN_VALUE);
        assertThat(Codecs.decimal().decode("0.10").getOrThrow()).isEqualTo(new BigDecimal("0.10"));
        assertThat(Codecs.date().decode("2024-02-29").getOrThrow()).isEqualTo(LocalDate.of(2024, 2, 29));
        assertThat(Codecs.instant().decode("1970-01-01T01:00:00+01:00").getOrThrow())
                .isEqualTo(Instant.EPOCH);
        assertThat(faults(Codecs.nonEmptyString().decode(""))).containsExactly("empty");
    }

    @Test
    void textThatOverflowsAPatternsStackIsAViolation() {
        assertThat(faults(Codecs.regex("(a|bc)*").decode("abc".repeat(500_000))))
                .containsExactly("pattern");
    }

    @Test
    void textNeverReplacesAByteOrACharacter() {
        assertThat(Codecs.text(UTF_8).decode("café!".getBytes(ISO_8859_1)).violations())
                .containsExactly(Violation.of("encoding", "is not valid UTF-8 at byte 4"));
        assertThat(Codecs.text(UTF_8).decode("\uFFFD".getBytes(UTF_8)).getOrThrow())
                .isEqualTo("\uFFFD");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codecs.text(ISO_8859_1).encode("a東"))
                .withMessageContaining("index 1");
    }
}
