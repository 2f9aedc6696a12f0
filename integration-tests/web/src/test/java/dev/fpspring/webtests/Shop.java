package dev.fpspring.webtests;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.boot.context.EffectContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.util.List;

/** The types that the handlers of these tests pass around. */
final class Shop {

    static final Item TEA = new Item("tea", 3);

    private Shop() {}

    static List<Pet> pets() {
        return List.of(new Cat("Tom"), new Dog("Rex"));
    }

    interface Catalog {
        Item find();
    }

    @EffectContext
    record Services(Catalog catalog) {}

    interface Summary {}

    record Item(@JsonView(Summary.class) String name, int stock) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(Cat.class), @JsonSubTypes.Type(Dog.class)})
    interface Pet {}

    record Cat(String name) implements Pet {}

    record Dog(String name) implements Pet {}

    record Basket(
            @Email String email,
            @JsonProperty("order_lines") List<@Valid Line> lines) {}

    record Line(@JsonProperty("how_many") @Min(1) int quantity) {}

    record Filter(@Min(1) Integer page) {}

    record Refusal(String why) {}
}
