package dev.fpspring.test.parcels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpspring.data.Result;
import dev.fpspring.optics.Affine;
import dev.fpspring.optics.Lens;
import dev.fpspring.optics.PolyLens;
import dev.fpspring.optics.PolyTraversal;
import dev.fpspring.optics.Traversal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpticsDocsTest {

    private final Box box = new Box(List.of(new BoxEntry(false), new BoxEntry(false)));
    private final Model model = new Model(List.of(new Entry("007", List.of(box)), new Entry("123", List.of(box, box))));

    Model flag(Model model, String sendId, int i, int j) {
        return ModelOptics.path()
                .entries()
                .find(entry -> entry.sendId().equals(sendId))
                .boxes()
                .at(i)
                .entries()
                .at(j)
                .flag()
                .set(model, true);
    }

    @Test
    void oneExpressionSetsOneFlagAndSharesTheRest() {
        Model flagged = flag(model, "123", 1, 0);

        Box changed = new Box(List.of(new BoxEntry(true), new BoxEntry(false)));
        assertThat(flagged)
                .isEqualTo(new Model(List.of(new Entry("007", List.of(box)), new Entry("123", List.of(box, changed)))));
        assertThat(flagged.entries().get(0)).isSameAs(model.entries().get(0));
        assertThat(flagged.entries().get(1).boxes().get(0)).isSameAs(box);
        assertThat(flagged.entries().get(1).boxes().get(1).entries().get(1))
                .isSameAs(box.entries().get(1));
    }

    @Test
    void anUnknownSendIdOrAnIndexOutOfRangeChangesNothing() {
        assertThat(flag(model, "999", 0, 0)).isSameAs(model);
        assertThat(flag(model, "123", 2, 0)).isSameAs(model);
        assertThat(flag(model, "123", 0, -1)).isSameAs(model);
    }

    @Test
    void namesCompose() {
        var third = ModelOptics.entries().andThen(Affine.index(2)).andThen(EntryOptics.sendId());
        assertThat(third.name()).isEqualTo("Model.entries[2].sendId");
        assertThat(ModelOptics.path().entries().at(2).sendId().optic().name()).isEqualTo(third.name());
    }

    @Test
    void aModificationCanFail() {
        var sendIds = ModelOptics.entries().andThen(Traversal.each()).andThen(EntryOptics.sendId());
        Result<Model> edited = sendIds.modifyResult(model, id -> Result.attempt(() -> "S" + Integer.parseInt(id)));
        assertThat(sendIds.getAll(edited.getOrThrow())).containsExactly("S7", "S123");
    }

    @Test
    void aLensChangesTheTypeThroughEveryMember() {
        Family<Integer> ages = new Family<>("Byron", List.of(new Member<>("Ada", 36), new Member<>("Anne", 67)));

        PolyLens<Family<Integer>, Family<String>, List<Member<Integer>>, List<Member<String>>> members =
                FamilyOptics.membersPoly();
        Family<String> texts = members.andThen(PolyTraversal.each())
                .andThen(MemberOptics.valuePoly())
                .modify(ages, age -> age + " years");

        assertThat(texts)
                .isEqualTo(new Family<>(
                        "Byron", List.of(new Member<>("Ada", "36 years"), new Member<>("Anne", "67 years"))));
    }

    @Test
    void aLensCanBeWrittenByHand() {
        Lens<Duration, Long> seconds = Lens.of("Duration.seconds", Duration::getSeconds, Duration::withSeconds);

        assertThat(seconds.modify(Duration.ofMillis(1500), n -> n + 1)).hasMillis(2500);
    }
}
