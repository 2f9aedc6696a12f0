package dev.fpspring.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URI;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextPrismsTest {

    private static <A> void assertRoundTrip(Prism<String, A> prism, A value) {
        assertThat(prism.getOptional(prism.reverseGet(value)).orElseThrow()).isEqualTo(value);
    }

    private static void assertMisses(Prism<String, ?> prism, String... texts) {
        assertThat(texts).allSatisfy(text -> assertThat(prism.getOptional(text)).isEmpty());
        assertThat(prism.getOptional(null)).isEmpty();
    }

    @Property(tries = 300, seed = "1")
    void whatIsWrittenIsReadBack(@ForAll long bits, @ForAll byte[] bytes, @ForAll boolean flag) {
        assertRoundTrip(TextPrisms.integer(), (int) bits);
        assertRoundTrip(TextPrisms.longInteger(), bits);
        assertRoundTrip(TextPrisms.floatingPoint(), Double.longBitsToDouble(bits));
        assertRoundTrip(TextPrisms.bool(), flag);
        assertRoundTrip(TextPrisms.base64(), bytes);
        assertRoundTrip(TextPrisms.date(), LocalDate.ofEpochDay(bits % 100_000_000));
        assertRoundTrip(TextPrisms.uri(), URI.create("/orders/" + bits + "?a=%20"));
        assertRoundTrip(TextPrisms.nonEmptyString(), " " + bits);
    }

    @Test
    void textThatSpellsSomethingElseIsAMiss() {
        assertMisses(TextPrisms.integer(), "", " 1", "1.0", "2147483648", "٤٢");
        assertMisses(TextPrisms.longInteger(), "-", "9223372036854775808", "1L");
        assertMisses(TextPrisms.floatingPoint(), ".", "1d", "0x1p3", " 1", "1e999", "1e-999", "1,5");
        assertMisses(TextPrisms.bool(), "yes", "tRUE", "");
        assertMisses(TextPrisms.uri(), "a b", "%zz");
        assertMisses(TextPrisms.date(), "2023-02-29", "29.02.2024");
        assertMisses(TextPrisms.base64(), "Q", "Q Q==");
        assertMisses(TextPrisms.nonEmptyString(), "");
        assertMisses(TextPrisms.regex(Pattern.compile("[a-z]+")), "a1", "a\n");
        assertMisses(TextPrisms.regexMatch(Pattern.compile("[0-9]")), "none");
    }

    @Test
    void someNormaliseWhatTheyWrite() {
        assertThat(TextPrisms.integer().set("+007", 7)).isEqualTo("7");
        assertThat(TextPrisms.floatingPoint().modify("1e2", n -> n + 1)).isEqualTo("101.0");
        assertThat(TextPrisms.floatingPoint().getOptional("0.0e-999")).contains(0.0);
        assertThat(TextPrisms.bool().modify("T", flag -> !flag)).isEqualTo("false");
        assertThat(TextPrisms.base64().modify("QQ", byte[]::clone)).isEqualTo("QQ==");
        assertThat(TextPrisms.date(DateTimeFormatter.ofPattern("d.M.uuuu"))
                        .modify("28.02.2024", day -> day.plusDays(1)))
                .isEqualTo("29.2.2024");
    }

    @Test
    void writingTextThatCouldNotBeReadIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextPrisms.nonEmptyString().set("a", ""))
                .withMessageContaining("must not be empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextPrisms.regex(Pattern.compile("[a-z]+")).set("a", "1"))
                .withMessageContaining("must match [a-z]+");
    }

    @Test
    void aRegexGivesItsFirstMatchWithItsGroups() {
        Prism<String, RegexMatch> sku = TextPrisms.regexMatch(Pattern.compile("(?<kind>[A-Z]+)-([0-9]+)(x)?"));
        RegexMatch match = sku.getOptional("see AB-12, CD-3").orElseThrow();

        assertThat(List.of(match.before(), match.text(), match.after())).containsExactly("see ", "AB-12", ", CD-3");
        assertThat(List.of(match.group("kind"), match.group(2), match.group(3)))
                .containsExactly(Optional.of("AB"), Optional.of("12"), Optional.empty());
        assertThat(sku.reverseGet(match)).isEqualTo("see AB-12, CD-3");
        assertRoundTrip(sku, match);
    }
}
