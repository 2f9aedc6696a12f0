package dev.fpspring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fpspring.json.Patch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a cache stored stays readable. The golden files are never written again. */
class JavaSerializationTest {
    private static final Violation RANGE =
            new Violation("/lines/1/quantity", "range", "must be between 1 and 99", null);

    static Stream<Arguments> values() {
        return Stream.of(
                arguments("success", Result.success(7L)),
                arguments("left", Either.left("no")),
                arguments("right", Either.right(7L)),
                arguments("valid", Validation.valid(7L)),
                arguments("invalid", Validation.invalid(RANGE)),
                arguments("violation", RANGE),
                arguments("non-empty-list", NonEmptyList.of(1L, 2L)),
                arguments("pair", Pair.of(7L, null)),
                arguments("unit", Unit.INSTANCE),
                arguments("patches", List.of(Patch.absent(), Patch.ofNull(), Patch.of(7L))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("values")
    void aValueIsReadFromItsGoldenFileAndFromWhatIsWrittenNow(String file, Object value) throws Exception {
        assertThat(read(golden(file))).isEqualTo(value);
        assertThat(read(write(value))).isEqualTo(value);
    }

    @Test
    void aFailureKeepsItsClassAndItsViolations() throws Exception {
        for (byte[] stored :
                List.of(golden("failure"), write(Validation.invalid(RANGE).toResult()))) {
            assertThat(((Result.Failure<?>) read(stored)).error())
                    .isInstanceOfSatisfying(
                            ValidationException.class,
                            failure -> assertThat(failure.violations()).containsExactly(RANGE));
        }
    }

    private static byte[] golden(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/java-format-1", name + ".ser"));
    }

    private static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
