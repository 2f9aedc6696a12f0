package dev.fpspring.ecosystem.app;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.fpspring.boot.context.EffectContext;
import java.util.List;
import org.springframework.web.client.RestClient;

/** The types that the controllers share. */
interface Model {

    interface Brief {}

    interface Full {}

    record Item(
            @JsonView(Brief.class) String name,
            @JsonView(Full.class) long cents) {}

    record Page<T>(List<T> content, int number) {}

    record Sku(String value) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Square.class)})
    interface Shape {}

    record Circle(int radius) implements Shape {}

    record Square(int side) implements Shape {}

    record Shop(RestClient rest) {}

    @EffectContext
    interface Till {
        RestClient rest();
    }
}
