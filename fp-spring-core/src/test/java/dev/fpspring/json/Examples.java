package dev.fpspring.json;

import static dev.fpspring.json.JsonCodecs.integer;
import static dev.fpspring.json.JsonCodecs.string;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fpspring.codec.Codec;
import dev.fpspring.codec.Codecs;
import dev.fpspring.data.Validation;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

final class Examples {

    record Profile(int level, Optional<String> nickname, String city, Patch<String> note) {}

    record Person(int age, String guardian) {}

    sealed interface Tree {}

    record Leaf(int value) implements Tree {}

    record Branch(List<Tree> children) implements Tree {}

    static final Codec<JsonNode, Profile> PROFILE = JsonCodecs.record(Profile.class, fields -> {
        var level = fields.required("level", integer().withDefault(1), Profile::level);
        var nickname = fields.optional("nickname", string(), Profile::nickname);
        var city = fields.nullable("city", string(), Profile::city);
        var note = fields.patch("note", string(), Profile::note);
        return values -> new Profile(values.get(level), values.get(nickname), values.get(city), values.get(note));
    });

    static final Codec<JsonNode, Person> PERSON = JsonCodecs.record(Person.class, fields -> {
        var age = fields.required("age", integer(), Person::age);
        var guardian = fields.dependent(
                "guardian",
                earlier -> earlier.get(age) < 18 ? string().pipe(Codecs.nonEmptyString()) : string(),
                Person::guardian);
        return values -> new Person(values.get(age), values.get(guardian));
    });

    static final Codec<JsonNode, Leaf> LEAF = JsonCodecs.record(Leaf.class, fields -> {
        var value = fields.required("value", integer(), Leaf::value);
        return values -> new Leaf(values.get(value));
    });

    static final Codec<JsonNode, Tree> TREE = JsonCodecs.union(Tree.class, "type")
            .with("leaf", Leaf.class, LEAF)
            .with("branch", Branch.class, JsonCodecs.record(Branch.class, fields -> {
                var children = fields.required(
                        "children", JsonCodecs.list(Codec.lazy("Tree", () -> Examples.TREE)), Branch::children);
                return values -> new Branch(values.get(children));
            }))
            .build();

    private Examples() {}

    /** Single quotes stand for double ones. */
    static <A> Validation<A> decode(Codec<JsonNode, A> codec, String json) {
        return JsonCodecs.bytes().pipe(codec).decode(json.replace('\'', '"').getBytes(UTF_8));
    }
}
