package dev.fpspring.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fpspring.data.Validation;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonBytesTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
    void everyUnicodeEncodingIsRecognisedWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + "\"é東😀\"\r\n").getBytes(Charset.forName(charset));

            assertThat(JsonCodecs.bytes().pipe(JsonCodecs.string()).decode(bytes))
                    .isEqualTo(Validation.valid("é東😀"));
        }
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                arguments(" \r\n", "empty", "is empty"),
                arguments("{\r\n\"a\": 1,\r\n}", "syntax", "is not valid JSON at line 3, column 1"),
                arguments("{\"a\": secret}", "syntax", "is not valid JSON at line 1"),
                arguments("[1, 2", "syntax", "ends in the middle of the JSON value at line 1, column 6"),
                arguments("{\"a\":", "syntax", "at line 1"),
                arguments("{} {}", "syntax", "goes on after the end of the JSON value at line 1, column 4"),
                arguments("{\"a\": 1, \"a\": 1}", "duplicate_key", "has a duplicate key at line 1, column 10"),
                arguments("[".repeat(501), "limit", "is nested deeper than 500 levels"),
                arguments("[1e999999999]", "limit", "has a number of more than 1000 digits at line 1, column 2"),
                arguments("[1e-99999999999999]", "limit", "has a number of more than 1000 digits"),
                arguments("[" + "1".repeat(1001) + "]", "limit", "has a number of more than 1000 digits"),
                arguments("{\"" + "k".repeat(50_001) + "\": 1}", "limit", "has a key of more than 50000 characters"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("unreadable")
    void anUnreadableDocumentSaysWhyAndWhere(String text, String code, String message) {
        assertThat(JsonCodecs.bytes().decode(text.getBytes(UTF_8)).violations())
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.code()).isEqualTo(code);
                    assertThat(violation.toString()).contains(message).doesNotContain("secret");
                });
    }

    @Test
    void noDamageToADocumentThrows() {
        byte[] clean = "{\"a\": [1, -2.5e3, true, null, \"é\\n\"], \"b\": {}}".getBytes(UTF_8);
        Random random = new Random(7);
        Set<String> codes = new HashSet<>();
        for (int i = 0; i < 5_000; i++) {
            byte[] damaged =
                    Arrays.copyOf(clean, random.nextBoolean() ? clean.length : random.nextInt(1, clean.length));
            damaged[random.nextInt(damaged.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : clean[random.nextInt(clean.length)];
            JsonCodecs.bytes().decode(damaged).violations().forEach(violation -> codes.add(violation.code()));
        }

        assertThat(codes)
                .contains("syntax", "encoding")
                .isSubsetOf("syntax", "encoding", "empty", "duplicate_key", "limit");
    }
}
