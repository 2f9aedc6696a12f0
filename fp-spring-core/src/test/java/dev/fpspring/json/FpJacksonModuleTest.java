package dev.fpspring.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Pair;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.ValidationException;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

class FpJacksonModuleTest {

    private static final JsonMapper MAPPER =
            JsonMapper.builder().findAndAddModules().build();
    private static final JsonMapper CUSTOMISED = MAPPER.rebuild()
            .propertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_EMPTY))
            .build();
    private static final Violation RANGE =
            new Violation("/lines/1/quantity", "range", "must be between 1 and 99", null);
    private static final TypeReference<Result<Long>> RESULT = new TypeReference<>() {};
    private static final TypeReference<Either<String, Long>> EITHER = new TypeReference<>() {};
    private static final TypeReference<Either<Exception, Long>> FALLIBLE = new TypeReference<>() {};
    private static final TypeReference<Validation<Long>> VALIDATION = new TypeReference<>() {};
    private static final TypeReference<NonEmptyList<Long>> LIST = new TypeReference<>() {};
    private static final TypeReference<Pair<Long, String>> PAIR = new TypeReference<>() {};
    private static final TypeReference<Unit> UNIT = new TypeReference<>() {};

    static final class OutOfStock extends DomainException {
        private static final long serialVersionUID = 1L;

        OutOfStock() {
            super("Out of stock", new IOException("secret"));
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "cat"))
    interface Pet {}

    record Cat(int lives) implements Pet {}

    record Holder(
            Result<Long> count,
            Result<List<Pet>> pets,
            NonEmptyList<Pet> litter,
            Map<String, Either<Pet, Long>> byName,
            @JsonFormat(pattern = "dd.MM.yyyy") Validation<LocalDate> day,
            Result<Holder> next) {}

    static Stream<Arguments> values() {
        return Stream.of(
                arguments("success", RESULT, Result.success(7L)),
                arguments("success-null", RESULT, Result.success(null)),
                arguments("left", EITHER, Either.left("no")),
                arguments("right", EITHER, Either.right(7L)),
                arguments("valid", VALIDATION, Validation.valid(7L)),
                arguments("invalid", VALIDATION, Validation.invalid(RANGE)),
                arguments("violation", new TypeReference<Violation>() {}, RANGE),
                arguments("non-empty-list", LIST, NonEmptyList.of(1L, 2L)),
                arguments("pair", PAIR, Pair.of(7L, null)),
                arguments("unit", UNIT, Unit.INSTANCE),
                arguments(
                        "nested",
                        new TypeReference<
                                Result<List<Either<String, Pair<Long, Validation<NonEmptyList<Long>>>>>>>() {},
                        Result.success(List.of(Either.right(Pair.of(1L, Validation.valid(NonEmptyList.of(2L))))))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("values")
    void aValueIsWrittenAsItsGoldenFileAndReadBackWithItsElementTypes(String file, TypeReference<?> type, Object value)
            throws IOException {
        for (JsonMapper mapper : List.of(MAPPER, CUSTOMISED)) {
            assertThat(mapper.writeValueAsString(value)).isEqualTo(golden(file));
            assertThat((Object) mapper.readValue(golden(file), type)).isEqualTo(value);
        }
    }

    static Stream<Arguments> failures() {
        Violation withCause = RANGE.withCause(new IOException("secret"));
        return Stream.of(
                arguments("failure-public", RESULT, Result.failure(new OutOfStock())),
                arguments("failure-hidden", RESULT, Result.failure(new IOException("secret"))),
                arguments(
                        "failure-violations",
                        RESULT,
                        Validation.invalid(withCause).toResult()),
                arguments("left-failure", FALLIBLE, Either.left(new OutOfStock())),
                arguments("invalid", VALIDATION, Validation.invalid(withCause)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("failures")
    void aFailureShowsOnlyItsPublicPartAndKeepsItWhenReadBack(String file, TypeReference<?> type, Object value)
            throws IOException {
        assertThat(MAPPER.writeValueAsString(value)).isEqualTo(golden(file));
        assertThat(MAPPER.writeValueAsString(MAPPER.readValue(golden(file), type)))
                .isEqualTo(golden(file));
    }

    @Test
    void aFailureIsReadAsItsKindAndNeverAsAClassThatTheInputNames() throws IOException {
        String named = "{\"failure\":{\"@class\":\"java.io.IOException\",\"type\":\"java.io.IOException\"}}";

        assertThatThrownBy(MAPPER.readValue(named, RESULT)::getOrThrow)
                .isNotInstanceOfAny(IOException.class, DomainException.class);
        assertThatThrownBy(MAPPER.readValue(golden("failure-public"), RESULT)::getOrThrow)
                .isInstanceOf(DomainException.class)
                .hasMessage("Out of stock");
        assertThatThrownBy(MAPPER.readValue(golden("failure-violations"), RESULT)::getOrThrow)
                .isInstanceOf(ValidationException.class);
    }

    @Test
    void aFailureListsAtMostAHundredViolations() {
        Object failure = Validation.invalid(new NonEmptyList<>(Collections.nCopies(101, RANGE)))
                .toResult();

        assertThat(MAPPER.readTree(MAPPER.writeValueAsString(failure))
                        .at("/failure/errors")
                        .size())
                .isEqualTo(100);
    }

    @Test
    void fieldsKeepElementTypesTypeIdsAndFormats() {
        Holder inner = new Holder(Result.success(2L), null, null, null, null, null);
        Holder holder = new Holder(
                Result.success(1L),
                Result.success(List.of(new Cat(9))),
                NonEmptyList.of(new Cat(8)),
                Map.of("tom", Either.left(new Cat(7))),
                Validation.valid(LocalDate.of(2025, 1, 31)),
                Result.success(inner));

        String json = MAPPER.writeValueAsString(holder);

        assertThat(json).contains("{\"valid\":\"31.01.2025\"}");
        assertThat(MAPPER.readValue(json, Holder.class)).isEqualTo(holder);
        assertThat(MAPPER.writeValueAsString(Result.success(new Cat(9))))
                .isEqualTo("{\"success\":{\"kind\":\"cat\",\"lives\":9}}");
    }

    @Test
    void aMapperWithDefaultTypingAsCachesUseRoundTrips() {
        JsonMapper typing = MAPPER.rebuild()
                .activateDefaultTyping(
                        BasicPolymorphicTypeValidator.builder()
                                .allowIfSubType("dev.fpspring.")
                                .build(),
                        DefaultTyping.NON_FINAL,
                        JsonTypeInfo.As.PROPERTY)
                .build();
        Object value = Result.success(Pair.of(NonEmptyList.of(new Examples.Leaf(1)), Unit.INSTANCE));

        assertThat(typing.readValue(typing.writerFor(Object.class).writeValueAsString(value), Object.class))
                .isEqualTo(value);
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                arguments(RESULT, "{}"),
                arguments(RESULT, "7"),
                arguments(RESULT, "{'success':1,'failure':{}}"),
                arguments(RESULT, "{'failure':'x'}"),
                arguments(new TypeReference<Result.Success<Long>>() {}, "{'failure':{}}"),
                arguments(EITHER, "{'left':null}"),
                arguments(new TypeReference<Either<IOException, Long>>() {}, "{'left':{}}"),
                arguments(VALIDATION, "{'invalid':[]}"),
                arguments(VALIDATION, "{'invalid':[{'pointer':'x','detail':'','code':''}]}"),
                arguments(LIST, "[]"),
                arguments(LIST, "[null]"),
                arguments(PAIR, "{'first':1}"),
                arguments(PAIR, "{'first':1,'second':'a','third':2}"),
                arguments(UNIT, "{'a':1}"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("malformed")
    void anotherFormIsRefusedWithTheExpectedOne(TypeReference<?> type, String json) {
        assertThatThrownBy(() -> MAPPER.readValue(json.replace('\'', '"'), type))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining(" needs ");
    }

    @Test
    void serializingAnEffectSaysToRunIt() {
        assertThatThrownBy(() -> MAPPER.writeValueAsString(Map.of("work", Effect.succeed(1))))
                .hasMessageContaining("Run it");
    }

    @Test
    void serializingAReaderSaysToRunIt() {
        assertThatThrownBy(() -> MAPPER.writeValueAsString(Map.of("work", Reader.of(1))))
                .hasMessageContainingAll("A Reader", "Run it");
    }

    private static String golden(String name) throws IOException {
        try (InputStream file = FpJacksonModuleTest.class.getResourceAsStream("/json-format-1/" + name + ".json")) {
            return new String(file.readAllBytes(), UTF_8).strip();
        }
    }
}
