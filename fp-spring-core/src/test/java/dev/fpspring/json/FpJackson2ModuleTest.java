package dev.fpspring.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.fpspring.data.DomainException;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FpJackson2ModuleTest {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .findAndRegisterModules()
            .setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE);

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.fpspring.json.FpJacksonModuleTest#values")
    void aValueHasTheGoldenFormOfJackson3(String file, tools.jackson.core.type.TypeReference<?> type, Object value)
            throws IOException {
        String golden = Files.readString(Path.of("src/test/resources/json-format-1", file + ".json"))
                .strip();

        assertThat(MAPPER.writeValueAsString(value)).isEqualTo(golden);
        assertThat(MAPPER.<Object>readValue(golden, MAPPER.constructType(type.getType())))
                .isEqualTo(value);
    }

    @Test
    void aFailureShowsOnlyWhatIsPublicAndIsReadBackAsThat() throws IOException {
        String json = MAPPER.writeValueAsString(List.of(
                Result.failure(new IOException("secret")), Result.failure(new FpJacksonModuleTest.OutOfStock())));
        List<Result<Long>> read = MAPPER.readValue(json, new TypeReference<>() {});

        assertThat(json).isEqualTo("[{\"failure\":{}},{\"failure\":{\"detail\":\"Out of stock\"}}]");
        assertThat(read)
                .extracting(result -> result.<Boolean>fold(DomainException.class::isInstance, value -> null))
                .containsExactly(false, true);
    }

    @Test
    void elementsKeepTheirTypeIds() throws IOException {
        Litter litter = new Litter(Result.success(NonEmptyList.of(new FpJacksonModuleTest.Cat(9))));
        ObjectMapper typing = new ObjectMapper()
                .findAndRegisterModules()
                .activateDefaultTyping(BasicPolymorphicTypeValidator.builder()
                        .allowIfSubType("dev.fpspring.")
                        .build());

        assertThat(MAPPER.readValue(MAPPER.writeValueAsString(litter), Litter.class))
                .isEqualTo(litter);
        assertThat(typing.readValue(typing.writeValueAsString(litter), Litter.class))
                .isEqualTo(litter);
    }

    @Test
    void whatJackson2WroteWithoutTheModuleIsStillRead() throws IOException {
        Stored stored = new Stored(NonEmptyList.of(1L), Violation.of("size", "is too big"), Unit.INSTANCE);

        assertThat(new ObjectMapper()
                        .findAndRegisterModules()
                        .readValue(new ObjectMapper().writeValueAsString(stored), Stored.class))
                .isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "7",
                "[]",
                "{\"success\":1,\"failure\":{}}",
                "{\"value\":1}",
                "{\"failure\":\"text\"}",
                "{\"failure\":{\"errors\":[]}}"
            })
    void anythingButTheFormIsRefused(String json) {
        assertThatThrownBy(() -> MAPPER.readValue(json, new TypeReference<Result<Long>>() {}))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining("needs its documented form");
    }

    record Litter(Result<NonEmptyList<FpJacksonModuleTest.Pet>> pets) {}

    record Stored(NonEmptyList<Long> list, Violation violation, Unit unit) {}
}
