package dev.fpspring.optics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every kind, and every pair of kinds, over one recursive type, so that each can follow each. */
class CompositionLawsTest {

    sealed interface Tree {}

    record Leaf(int value) implements Tree {}

    record Wrap(Tree inner) implements Tree {}

    record Fork(List<Tree> children) implements Tree {}

    record Node(Tree left, Tree right) implements Tree {}

    private static final Iso<Tree, Tree> ISO = Iso.of("shift", tree -> shift(tree, 1), tree -> shift(tree, -1));

    private static final Prism<Tree, Tree> PRISM = Prism.of(
            "inner", tree -> tree instanceof Wrap wrap ? Optional.of(wrap.inner()) : Optional.empty(), Wrap::new);

    /** The left of a node, or else the whole. A whole that is set to a node would move the focus, so no value is a node. */
    private static final Lens<Tree, Tree> LENS = Lens.of(
            "left",
            tree -> tree instanceof Node node ? node.left() : tree,
            (tree, left) -> tree instanceof Node node ? new Node(left, node.right()) : left);

    private static final Affine<Tree, List<Tree>> CHILDREN = Affine.of(
            "children",
            tree -> tree instanceof Fork fork ? Optional.of(fork.children()) : Optional.empty(),
            (tree, children) -> new Fork(children));
    private static final Affine<Tree, Tree> AFFINE = CHILDREN.andThen(Affine.index(1));
    private static final Traversal<Tree, Tree> TRAVERSAL = CHILDREN.andThen(Traversal.each());

    // The declared types show that each pair composes to the right kind.
    private static final List<Iso<Tree, Tree>> ISOS = List.of(ISO, ISO.reverse(), ISO.andThen(ISO));
    private static final List<Lens<Tree, Tree>> LENSES =
            List.of(LENS, ISO.andThen(LENS), LENS.andThen(ISO), LENS.andThen(LENS));
    private static final List<Prism<Tree, Tree>> PRISMS =
            List.of(PRISM, ISO.andThen(PRISM), PRISM.andThen(ISO), PRISM.andThen(PRISM));
    private static final List<Affine<Tree, Tree>> AFFINES = List.of(
            AFFINE,
            LENS.andThen(PRISM),
            PRISM.andThen(LENS),
            ISO.andThen(AFFINE),
            LENS.andThen(AFFINE),
            PRISM.andThen(AFFINE),
            AFFINE.andThen(ISO),
            AFFINE.andThen(LENS),
            AFFINE.andThen(PRISM),
            AFFINE.andThen(AFFINE));
    private static final List<Traversal<Tree, Tree>> TRAVERSALS = List.of(
            TRAVERSAL,
            ISO.andThen(TRAVERSAL),
            LENS.andThen(TRAVERSAL),
            PRISM.andThen(TRAVERSAL),
            AFFINE.andThen(TRAVERSAL),
            TRAVERSAL.andThen(ISO),
            TRAVERSAL.andThen(LENS),
            TRAVERSAL.andThen(PRISM),
            TRAVERSAL.andThen(AFFINE),
            TRAVERSAL.andThen(TRAVERSAL));
    private static final List<Traversal<Tree, Tree>> KINDS = List.of(ISO, LENS, PRISM, AFFINE, TRAVERSAL);

    private static Tree shift(Tree tree, int by) {
        return tree instanceof Leaf leaf ? new Leaf(leaf.value() + by) : tree;
    }

    private static Tree tree(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> new Leaf(random.nextInt(100));
            case 1 -> new Wrap(tree(random, depth - 1));
            case 2 ->
                new Fork(Stream.generate(() -> tree(random, depth - 1))
                        .limit(random.nextInt(4))
                        .toList());
            default -> new Node(tree(random, depth - 1), tree(random, depth - 1));
        };
    }

    private static Tree value(Random random) {
        Tree tree = tree(random, 2);
        return tree instanceof Node ? new Wrap(tree) : tree;
    }

    @Property(tries = 200, seed = "1")
    void isosAndPrismsGoBothWays(@ForAll long seed) {
        Random random = new Random(seed);
        Tree source = tree(random, 3);
        for (Iso<Tree, Tree> iso : ISOS) {
            assertThat(iso.reverseGet(iso.get(source))).isEqualTo(source);
            assertThat(iso.get(iso.reverseGet(source))).isEqualTo(source);
        }
        for (Prism<Tree, Tree> prism : PRISMS) {
            assertThat(prism.getOptional(prism.reverseGet(source))).contains(source);
            assertThat(prism.getOptional(source).map(prism::reverseGet).orElse(source))
                    .isEqualTo(source);
        }
    }

    @Property(tries = 200, seed = "2")
    void lensesGetWhatWasSetAndSetWhatWasGot(@ForAll long seed) {
        Random random = new Random(seed);
        Tree source = tree(random, 3);
        Tree value = value(random);
        for (Lens<Tree, Tree> lens : LENSES) {
            assertThat(lens.get(lens.set(source, value))).isEqualTo(value);
            assertThat(lens.set(source, lens.get(source))).isEqualTo(source);
        }
    }

    @Property(tries = 300, seed = "3")
    void everyOpticObeysTheLawsOfATraversal(@ForAll long seed) {
        Random random = new Random(seed);
        Tree source = tree(random, 3);
        Tree first = value(random);
        Tree second = value(random);
        UnaryOperator<Tree> f = Wrap::new;
        UnaryOperator<Tree> g = tree -> new Fork(List.of(tree));
        Stream.of(ISOS, LENSES, PRISMS, AFFINES, TRAVERSALS)
                .<Traversal<Tree, Tree>>flatMap(List::stream)
                .forEach(optic -> {
                    List<Tree> old = optic.getAll(source);
                    assertThat(optic.modify(source, tree -> tree))
                            .as(optic.name())
                            .isSameAs(source);
                    assertThat(optic.getAll(optic.set(source, first)))
                            .as(optic.name())
                            .isEqualTo(Collections.nCopies(old.size(), first));
                    assertThat(optic.set(optic.set(source, first), second))
                            .as(optic.name())
                            .isEqualTo(optic.set(source, second));
                    assertThat(optic.modify(optic.modify(source, f), g))
                            .as(optic.name())
                            .isEqualTo(optic.modify(source, f.andThen(g)));
                    Iterator<Tree> next = old.iterator();
                    assertThat(optic.modify(optic.set(source, first), tree -> next.next()))
                            .as(optic.name())
                            .isEqualTo(source);
                    assertThat(optic.set(source, first) == source || !old.isEmpty())
                            .as("a miss of %s", optic)
                            .isTrue();
                    if (optic instanceof Affine<Tree, Tree> affine) {
                        assertThat(affine.getOptional(source).stream().toList()).isEqualTo(old);
                    }
                });
    }

    @Property(tries = 100, seed = "4")
    void compositionNestsAndIsAssociative(@ForAll long seed) {
        Tree source = tree(new Random(seed), 4);
        for (Traversal<Tree, Tree> a : KINDS) {
            for (Traversal<Tree, Tree> b : KINDS) {
                assertThat(a.andThen(b).getAll(source))
                        .isEqualTo(a.getAll(source).stream()
                                .flatMap(part -> b.getAll(part).stream())
                                .toList());
                for (Traversal<Tree, Tree> c : KINDS) {
                    assertThat(a.andThen(b).andThen(c).modify(source, Wrap::new))
                            .isEqualTo(a.andThen(b.andThen(c)).modify(source, Wrap::new));
                }
            }
        }
    }

    @Test
    void aLongChainOfLensesKeepsItsOrder() {
        Lens<Node, Node> left =
                Lens.of("Node.left", node -> (Node) node.left(), (node, value) -> new Node(value, node.right()));
        Lens<Node, Node> right =
                Lens.of("Node.right", node -> (Node) node.right(), (node, value) -> new Node(node.left(), value));
        Node marker = new Node(new Leaf(1), new Leaf(2));
        Node source = new Node(new Leaf(0), new Leaf(0));
        for (int depth = 0; depth < 12; depth++) {
            source = new Node(source, source);
        }
        Lens<Node, Node> chain = left;
        StringBuilder name = new StringBuilder("Node.left");
        for (int length = 2; length <= 11; length++) {
            Lens<Node, Node> next = length % 3 == 0 ? left : right;
            Node nested = chain.modify(source, next.setting(marker));
            chain = chain.andThen(next);
            name.append(length % 3 == 0 ? ".left" : ".right");

            assertThat(chain.set(source, marker)).isEqualTo(nested);
            assertThat(chain.get(nested)).isSameAs(marker);
            assertThat(chain).hasToString(name.toString());
            Node deeper = new Node(new Leaf(0), source);
            assertThat(right.andThen(chain).set(deeper, marker)).isEqualTo(right.set(deeper, nested));
        }
    }
}
