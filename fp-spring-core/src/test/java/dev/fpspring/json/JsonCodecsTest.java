package dev.fpspring.json;

import static dev.fpspring.codec.Decoded.faults;
import static dev.fpspring.json.Examples.PERSON;
import static dev.fpspring.json.Examples.PROFILE;
import static dev.fpspring.json.Examples.TREE;
import static dev.fpspring.json.Examples.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fpspring.codec.Codec;
import dev.fpspring.json.Examples.Leaf;
import dev.fpspring.json.Examples.Person;
import dev.fpspring.json.Examples.Profile;
import dev.fpspring.json.Examples.Tree;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.DoubleNode;

class JsonCodecsTest {

    @Test
    void absentAndNullAreOneStateExceptInAPatch() {
        assertThat(decode(PROFILE, "{'other': 1}").getOrThrow())
                .isEqualTo(new Profile(1, Optional.empty(), null, Patch.absent()));
        assertThat(decode(PROFILE, "{'level': null, 'nickname': null, 'city': null, 'note': null}")
                        .getOrThrow())
                .isEqualTo(new Profile(1, Optional.empty(), null, Patch.ofNull()));
        assertThat(decode(PROFILE, "{'level': 2, 'nickname': 'a', 'city': 'b', 'note': 'c'}")
                        .getOrThrow())
                .isEqualTo(new Profile(2, Optional.of("a"), "b", Patch.of("c")));
        assertThat(PROFILE.encode(new Profile(1, Optional.empty(), null, Patch.ofNull())))
                .hasToString("{\"level\":1,\"note\":null}");
    }

    @Test
    void aPatchLeavesClearsOrSets() {
        assertThat(Patch.absent().applyTo(Optional.of("old"))).contains("old");
        assertThat(Patch.ofNull().applyTo(Optional.of("old"))).isEmpty();
        assertThat(Patch.of("new").applyTo(Optional.of("old"))).contains("new");
    }

    @Test
    void violationsComeInTheOrderOfTheDeclarations() {
        assertThat(faults(decode(PROFILE, "{'note': 1, 'city': 1, 'nickname': 1, 'level': '1'}")))
                .containsExactly("/level type", "/nickname type", "/city type", "/note type");
        assertThat(faults(decode(Examples.LEAF, "{'value': null}"))).containsExactly("/value required");
        assertThat(faults(decode(Examples.LEAF, "null"))).containsExactly("type");
    }

    @Test
    void aDependentFieldFollowsAnEarlierOneAndIsSkippedIfThatIsInvalid() {
        assertThat(decode(PERSON, "{'age': 30, 'guardian': ''}").getOrThrow()).isEqualTo(new Person(30, ""));
        assertThat(faults(decode(PERSON, "{'guardian': '', 'age': 15}"))).containsExactly("/guardian empty");
        assertThat(faults(decode(PERSON, "{'age': 'x', 'guardian': 1}"))).containsExactly("/age type");
    }

    @Test
    void aUnionReportsItsTagAndTheFieldsOfItsCase() {
        assertThat(faults(decode(TREE, "{'type': 'branch', 'children': [{}, {'type': 'twig'}, {'type': 'leaf'}, 1]}")))
                .containsExactly(
                        "/children/0/type required",
                        "/children/1/type tag",
                        "/children/2/value required",
                        "/children/3 type");
        assertThat(TREE.encode(new Leaf(1))).hasToString("{\"type\":\"leaf\",\"value\":1}");
    }

    @Test
    void aRecursiveCodecReachesTheDepthLimit() {
        String deep = "{'type': 'branch', 'children': [".repeat(249) + "{'type': 'leaf'}" + "]}".repeat(249);

        assertThat(faults(decode(TREE, deep))).containsExactly("/children/0".repeat(249) + "/value required");
    }

    @Test
    void aMistakeInAUnionIsNamed() {
        Union<Tree> partial = JsonCodecs.union(Tree.class, "type").with("leaf", Leaf.class, Examples.LEAF);
        Codec<JsonNode, Leaf> clash = JsonCodecs.union(Leaf.class, "value")
                .with("leaf", Leaf.class, Examples.LEAF)
                .build();

        assertThatThrownBy(partial::build).hasMessageContaining("no case for Branch");
        assertThatThrownBy(() -> partial.with("again", Leaf.class, Examples.LEAF))
                .hasMessageContaining("'leaf' already takes");
        assertThatThrownBy(() -> clash.encode(new Leaf(1))).hasMessageContaining("without a field 'value'");
    }

    @Test
    void aMistakeInARecordIsNamed() {
        Codec<JsonNode, Leaf> late = JsonCodecs.record(
                Leaf.class,
                fields -> values -> new Leaf(values.get(fields.required("value", JsonCodecs.integer(), Leaf::value))));

        assertThatThrownBy(() -> decode(late, "{}")).hasMessageContaining("Declare the field 'value' before");
        assertThatThrownBy(() -> JsonCodecs.record(Leaf.class, fields -> {
                    var first = fields.required("value", JsonCodecs.integer(), Leaf::value);
                    var second = fields.required("value", JsonCodecs.integer(), Leaf::value);
                    return values -> new Leaf(values.get(first) + values.get(second));
                }))
                .hasMessageContaining("'value' twice");
    }

    @Test
    void aNumberIsExactOrAViolation() {
        assertThat(faults(
                        decode(JsonCodecs.list(JsonCodecs.integer()), "[2.0, 1e2, 2.5, 2147483648, 1e30, '1', null]")))
                .containsExactly("/2 precision", "/3 overflow", "/4 overflow", "/5 type", "/6 type");
        assertThat(faults(decode(JsonCodecs.longInteger(), "9223372036854775808")))
                .containsExactly("overflow");
        assertThat(decode(JsonCodecs.longInteger(), "9007199254740993.0").getOrThrow())
                .isEqualTo(9007199254740993L);
        assertThat(decode(JsonCodecs.decimal(), "0.12345678901234567890").getOrThrow())
                .hasToString("0.12345678901234567890");
        assertThat(faults(decode(
                        JsonCodecs.list(JsonCodecs.floatingPoint()),
                        "[0.1, 0.10000000000000001, 9007199254740993, 1e400, 1e-400]")))
                .containsExactly("/2 precision", "/3 overflow", "/4 precision");
    }

    @Test
    void aTreeFromAnotherParserCannotHangOrBreakANumber() {
        assertThat(faults(JsonCodecs.integer().decode(DecimalNode.valueOf(new BigDecimal("1e-999999999")))))
                .containsExactly("overflow");
        assertThat(faults(JsonCodecs.decimal().decode(DoubleNode.valueOf(Double.POSITIVE_INFINITY))))
                .containsExactly("overflow");
    }
}
