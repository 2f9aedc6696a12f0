package dev.fpspring.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

class JacksonBindingTest {

    record Address(String street, List<Integer> floors) {
        Address {
            if (street.isEmpty()) {
                throw new IllegalArgumentException("secret of " + Address.class);
            }
        }
    }

    record Customer(String name, Address address) {}

    private final JsonMapper mapper = JsonMapper.builder().build();

    private final Codec<JsonNode, Customer> customers = JsonCodecs.record(Customer.class, fields -> {
        var name = fields.required("name", JsonCodecs.string().pipe(Codecs.nonEmptyString()), Customer::name);
        var address = fields.required("address", JsonCodecs.of(mapper, Address.class), Customer::address);
        return values -> new Customer(values.get(name), values.get(address));
    });

    private List<Violation> violationsOf(String json) {
        return customers.decode(mapper.readTree(json.replace('\'', '"'))).violations();
    }

    @Test
    void aValueSurvivesARoundTrip() {
        Customer customer = new Customer("Ada", new Address("Main", List.of(1)));
        Codec<JsonNode, List<Address>> generic = JsonCodecs.of(mapper, new TypeReference<List<Address>>() {});

        assertThat(customers.decode(customers.encode(customer))).isEqualTo(Validation.valid(customer));
        assertThat(generic.decode(generic.encode(List.of(customer.address()))).getOrThrow())
                .containsExactly(customer.address());
    }

    @Test
    void errorsHavePointersAndShowNeitherTheInputNorAClass() {
        for (String floor : List.of("'secret'", "99999999999", "{}")) {
            assertThat(violationsOf("{'name': '', 'address': {'street': 'a', 'floors': [1, " + floor + "]}}"))
                    .containsExactly(
                            new Violation("/name", "empty", "must not be empty", null),
                            new Violation("/address/floors/1", "typeMismatch", "has the wrong type or format", null));
        }
        assertThat(violationsOf("{'name': 'a', 'address': {'street': ''}}"))
                .containsExactly(new Violation("/address", "invalid", "is not valid", null));
        assertThat(JsonCodecs.of(mapper, Address.class)
                        .decode(mapper.nullNode())
                        .violations())
                .map(Violation::code)
                .containsExactly("required");
    }

    @Test
    void aPointerIntoASetCountsItsDuplicates() {
        String json = "{\"a/b\": [1, 1, 1, \"x\"]}";
        TypeReference<Map<String, Set<Integer>>> type = new TypeReference<>() {};

        assertThat(JsonCodecs.of(mapper, type).decode(mapper.readTree(json)).violations())
                .map(Violation::path)
                .containsExactly("/a~1b/3");
        assertThatThrownBy(() -> mapper.readValue(json, type))
                .isInstanceOfSatisfying(
                        JacksonException.class,
                        misfit -> assertThat(JacksonBinding.violationsOf(misfit)
                                        .head()
                                        .path())
                                .isEqualTo("/a~1b/3"));
    }

    @Test
    void aTypeThatJacksonCannotBindIsABugAndNoViolation() {
        assertThatThrownBy(() -> JsonCodecs.of(mapper, Runnable.class).decode(mapper.createObjectNode()))
                .isInstanceOf(InvalidDefinitionException.class);
    }
}
