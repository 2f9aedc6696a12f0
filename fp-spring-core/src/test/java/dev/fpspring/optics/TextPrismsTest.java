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
        assertRoundTrip(TextPrisms.asInt(), (int) bits);
        assertRoundTrip(TextPrisms.asLong(), bits);
        assertRoundTrip(TextPrisms.asDouble(), Double.longBitsToDouble(bits));
        assertRoundTrip(TextPrisms.asBoolean(), flag);
        assertRoundTrip(TextPrisms.asBase64(), bytes);
        assertRoundTrip(TextPrisms.asDate(), LocalDate.ofEpochDay(bits % 100_000_000));
        assertRoundTrip(TextPrisms.asUri(), URI.create("/orders/" + bits + "?a=%20"));
        assertRoundTrip(TextPrisms.nonEmpty(), " " + bits);
    }

    @Test
    void textThatSpellsSomethingElseIsAMiss() {
        assertMisses(TextPrisms.asInt(), "", " 1", "1.0", "2147483648", "٤٢");
        assertMisses(TextPrisms.asLong(), "-", "9223372036854775808", "1L");
        assertMisses(TextPrisms.asDouble(), ".", "1d", "0x1p3", " 1", "1e999", "1e-999", "1,5");
        assertMisses(TextPrisms.asBoolean(), "yes", "tRUE", "");
        assertMisses(TextPrisms.asUri(), "a b", "%zz");
        assertMisses(TextPrisms.asDate(), "2023-02-29", "29.02.2024");
        assertMisses(TextPrisms.asBase64(), "Q", "Q Q==");
        assertMisses(TextPrisms.nonEmpty(), "");
        assertMisses(TextPrisms.matching(Pattern.compile("[a-z]+")), "a1", "a\n");
        assertMisses(TextPrisms.regex(Pattern.compile("[0-9]")), "none");
    }

    @Test
    void someNormaliseWhatTheyWrite() {
        assertThat(TextPrisms.asInt().set("+007", 7)).isEqualTo("7");
        assertThat(TextPrisms.asDouble().modify("1e2", n -> n + 1)).isEqualTo("101.0");
        assertThat(TextPrisms.asDouble().getOptional("0.0e-999")).contains(0.0);
        assertThat(TextPrisms.asBoolean().modify("T", flag -> !flag)).isEqualTo("false");
        assertThat(TextPrisms.asBase64().modify("QQ", byte[]::clone)).isEqualTo("QQ==");
        assertThat(TextPrisms.asDate(DateTimeFormatter.ofPattern("d.M.uuuu"))
                        .modify("28.02.2024", day -> day.plusDays(1)))
                .isEqualTo("29.2.2024");
    }

    @Test
    void writingTextThatCouldNotBeReadIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextPrisms.nonEmpty().set("a", ""))
                .withMessageContaining("must not be empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextPrisms.matching(Pattern.compile("[a-z]+")).set("a", "1"))
                .withMessageContaining("must match [a-z]+");
    }

    @Test
    void aRegexGivesItsFirstMatchWithItsGroups() {
        Prism<String, RegexMatch> sku = TextPrisms.regex(Pattern.compile("(?<kind>[A-Z]+)-([0-9]+)(x)?"));
        RegexMatch match = sku.getOptional("see AB-12, CD-3").orElseThrow();

        assertThat(List.of(match.before(), match.text(), match.after())).containsExactly("see ", "AB-12", ", CD-3");
        assertThat(List.of(match.group("kind"), match.group(2), match.group(3)))
                .containsExactly(Optional.of("AB"), Optional.of("12"), Optional.empty());
        assertThat(sku.reverseGet(match)).isEqualTo("see AB-12, CD-3");
        assertRoundTrip(sku, match);
    }
}
