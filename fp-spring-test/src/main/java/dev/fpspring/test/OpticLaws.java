package dev.fpspring.test;

import dev.fpspring.optics.Affine;
import dev.fpspring.optics.Iso;
import dev.fpspring.optics.Lens;
import dev.fpspring.optics.Prism;
import dev.fpspring.optics.Traversal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks an optic of your own against its laws, for every source with every pair of values. A breach is an
 * {@code AssertionError} that names the law and the samples. For an optic that normalises, give samples in normal form.
 */
public final class OpticLaws {

    private OpticLaws() {}

    /** Both round trips change nothing. */
    public static <S extends @Nullable Object, A extends @Nullable Object> void checkIso(
            Iso<S, A> iso, Iterable<? extends S> sources, Iterable<? extends A> values) {
        for (S source : Law.<S>samples(sources, "sources")) {
            new Law(iso.name(), "reverseGet undoes get").check(() -> iso.reverseGet(iso.get(source)), source, source);
        }
        for (A value : Law.<A>samples(values, "values")) {
            new Law(iso.name(), "get undoes reverseGet").check(() -> iso.get(iso.reverseGet(value)), value, value);
        }
    }

    /** Setting what is there changes nothing, and the laws of {@link #checkTraversal} hold. */
    public static <S extends @Nullable Object, A extends @Nullable Object> void checkLens(
            Lens<S, A> lens, Iterable<? extends S> sources, Iterable<? extends A> values) {
        List<S> all = Law.<S>samples(sources, "sources");
        for (S source : all) {
            new Law(lens.name(), "setting what you got changes nothing")
                    .check(() -> lens.set(source, lens.get(source)), source, source);
        }
        checkTraversal(lens, all, values);
    }

    /** What it builds it matches, and what it matches it builds again. At least one source must match. */
    public static <S extends @Nullable Object, A extends @Nullable Object> void checkPrism(
            Prism<S, A> prism, Iterable<? extends S> sources, Iterable<? extends A> values) {
        for (A value : Law.<A>samples(values, "values")) {
            new Law(prism.name(), "what it builds, it matches")
                    .check(
                            () -> prism.getAll(prism.reverseGet(value)).toArray(),
                            new @Nullable Object[] {value},
                            value);
        }
        for (S source : hits(prism, sources)) {
            new Law(prism.name(), "what it matches, it builds again")
                    .check(() -> prism.reverseGet(prism.getAll(source).get(0)), source, source);
        }
    }

    /**
     * You get what you set, the last set wins, and setting the old values again restores the source. It is the check for an
     * {@link Affine} too. At least one source must have a focus.
     */
    public static <S extends @Nullable Object, A extends @Nullable Object> void checkTraversal(
            Traversal<S, A> optic, Iterable<? extends S> sources, Iterable<? extends A> values) {
        List<A> all = Law.<A>samples(values, "values");
        Law getsWhatIsSet = new Law(optic.name(), "you get what you set");
        Law restores = new Law(optic.name(), "setting the old values restores the source");
        Law lastWins = new Law(optic.name(), "the last set wins");
        for (S source : hits(optic, sources)) {
            List<A> old = optic.getAll(source);
            for (A value : all) {
                getsWhatIsSet.check(
                        () -> optic.getAll(optic.set(source, value)).toArray(),
                        Collections.nCopies(old.size(), value).toArray(),
                        source,
                        value);
                Iterator<A> next = old.iterator();
                restores.check(
                        () -> optic.modify(optic.set(source, value), ignored -> next.next()), source, source, value);
                S direct = optic.set(source, value);
                for (A earlier : all) {
                    lastWins.check(() -> optic.set(optic.set(source, earlier), value), direct, source, earlier, value);
                }
            }
        }
    }

    private static <S extends @Nullable Object, A extends @Nullable Object> List<S> hits(
            Traversal<S, A> optic, Iterable<? extends S> sources) {
        return Law.<S>samples(
                Law.<S>samples(sources, "sources").stream()
                        .filter(source -> !optic.getAll(source).isEmpty())
                        .toList(),
                "sources in which " + optic.name() + " has a focus");
    }
}
