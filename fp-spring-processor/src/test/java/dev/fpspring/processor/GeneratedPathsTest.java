package dev.fpspring.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedPathsTest {

    private static final String USE = """
            public final class Use {
                static final Node LEAF = new Node("leaf", List.of(), Map.of(), Optional.empty(), null, new Shape.Dot());
                static final Node TREE = new Node("root", List.of(LEAF, LEAF), Map.of("a", List.of(Optional.of(LEAF))),
                        Optional.of(LEAF), LEAF, new Shape.Circle(1));

                public static Object names() {
                    Lens<Node, String> lens = NodeOptics.path().name().optic();
                    Affine<Node, String> affine = NodeOptics.path().children().at(1).name().optic();
                    Traversal<Node, Integer> all = NodeOptics.path().children().each().shape().circle().radius().optic();
                    return List.of(lens.name(), affine.name(), all.name());
                }
                public static Object changes() {
                    var root = NodeOptics.path();
                    return List.of(
                            root.children().each().name().getAll(root.children().at(1).name().set(TREE, "x")),
                            root.index().key("a").at(0).present().name().set(TREE, "y").index().get("a").get(0).get().name(),
                            root.index().values().each().present().name().getAll(TREE),
                            root.next().present().name().modify(TREE, name -> name + "!").next().get().name(),
                            root.parent().present().name().set(TREE, "z").parent().name(),
                            root.shape().circle().radius().set(TREE, 5).shape().toString(),
                            root.children().find(child -> child.name().equals("leaf")).name().getAll(TREE));
                }
                public static Object misses() {
                    var root = NodeOptics.path();
                    return List.of(
                            root.children().at(0).name().set(LEAF, "x") == LEAF,
                            root.index().key("a").at(0).set(LEAF, Optional.empty()) == LEAF,
                            root.next().present().name().set(LEAF, "x") == LEAF,
                            root.parent().present().name().set(LEAF, "x") == LEAF,
                            root.shape().circle().radius().set(LEAF, 2) == LEAF);
                }
                public static Object clashes() {
                    Odd inner = new Odd("n", "s", "p", "o", "m", null);
                    Odd odd = new Odd("", "", "", "", "", inner);
                    var path = OddOptics.path_().getAll().present();
                    return List.of(path.name().getAll(odd), path.set().getAll(odd), path.path().getAll(odd), path.optic().getAll(odd),
                            path.modify().getAll(odd), path.optic_().getOptional(odd).get() == inner, OddOptics.path().get(inner));
                }
                public static Object generic() {
                    Tree<Integer> tree = new Tree.Fork<>(new Tree.Tip<>(1), new Tree.Tip<>(2));
                    return TreeOptics.<Integer>path().fork().right().tip().value().set(tree, 3).toString();
                }
                public static Object retyped() {
                    Span<Integer> inner = new Span<>("i", 7, null, List.of(), Map.of(), List.of());
                    Span<Integer> span = new Span<>("o", 1, 2, List.of(Optional.of(3), Optional.empty()), Map.of("k", 4), List.of(inner));
                    List<Integer> seen = new ArrayList<>();
                    Span<String> texts = SpanOptics.<Integer, String>eachT().modify(span, n -> { seen.add(n); return "#" + n; });
                    return seen + " " + texts;
                }
            }""";

    private static Compilation compiled;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        compiled = Compilation.of(
                root,
                Map.of(
                        "Node", """
                @Optics record Node(String name, List<Node> children, Map<String, List<Optional<Node>>> index, Optional<Node> next,
                        @Nullable Node parent, Shape shape) {}""",
                        "Shape",
                                "@Optics sealed interface Shape { @Optics record Circle(int radius) implements Shape {} record Dot() implements Shape {} }",
                        "Odd",
                                "@Optics record Odd(String name, String set, String path, String optic, String modify, @Nullable Odd getAll) {}",
                        "Tree", """
                @Optics sealed interface Tree<T> {
                    @Optics record Tip<V>(V value) implements Tree<V> {}
                    @Optics record Fork<T>(Tree<T> left, Tree<T> right) implements Tree<T> {}
                }""",
                        "Span",
                                "@Optics record Span<T>(String id, T low, @Nullable T high, List<Optional<T>> marks, Map<String, T> named, List<Span<T>> parts) {}",
                        "Rule",
                                "@Optics record Rule<T>(T sample, java.util.function.Predicate<T> test, java.nio.file.Path file) {}",
                        "Use", USE));
        assertThat(compiled.messages()).isEmpty();
    }

    @Test
    void aPathGivesTheMostSpecificOrdinaryOptic() throws Exception {
        assertThat(compiled.call("names"))
                .isEqualTo(List.of("Node.name", "Node.children[1].name", "Node.children[*].shape[Circle].radius"));
    }

    @Test
    void aPathGoesThroughListsMapsOptionalsNullsAndCasesOfARecursiveType() throws Exception {
        assertThat(compiled.call("changes")).hasToString("[[leaf, x], y, [leaf], leaf!, z, Circle[radius=5], [leaf]]");
    }

    @Test
    void aMissGivesTheSourceItself() throws Exception {
        assertThat(compiled.call("misses")).isEqualTo(List.of(true, true, true, true, true));
    }

    @Test
    void aComponentAlwaysKeepsItsName() throws Exception {
        assertThat(compiled.call("clashes")).hasToString("[[n], [s], [p], [o], [m], true, p]");
    }

    @Test
    void aPathGoesThroughGenericTypes() throws Exception {
        assertThat(compiled.call("generic")).isEqualTo("Fork[left=Tip[value=1], right=Tip[value=3]]");
    }

    @Test
    void aVariableInSeveralComponentsChangesInAllOfThem() throws Exception {
        assertThat(compiled.call("retyped"))
                .isEqualTo(
                        "[1, 2, 3, 4, 7] Span[id=o, low=#1, high=#2, marks=[Optional[#3], Optional.empty], named={k=#4},"
                                + " parts=[Span[id=i, low=#7, high=null, marks=[], named={}, parts=[]]]]");
        assertThat(compiled.generated("RuleOptics")).doesNotContain("eachT");
    }
}
