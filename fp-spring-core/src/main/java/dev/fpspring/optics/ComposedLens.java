package dev.fpspring.optics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two to four lenses in a row; a longer row has a full one as its first part. It is flat, and calls each function from a
 * place of its own, because the JIT inlines neither deep recursion nor a method that recursion has made big. In a
 * constant, it compiles to the plain copy.
 */
record ComposedLens<S extends @Nullable Object, A extends @Nullable Object>(
        BasicLens<@Nullable Object, @Nullable Object> first,
        BasicLens<@Nullable Object, @Nullable Object> second,
        @Nullable BasicLens<@Nullable Object, @Nullable Object> third,
        @Nullable BasicLens<@Nullable Object, @Nullable Object> fourth)
        implements Lens<S, A> {

    static <S extends @Nullable Object, A extends @Nullable Object> Lens<S, A> of(Lens<S, ?> outer, Lens<?, A> inner) {
        Lens<?, ?> row = outer;
        if (!(inner instanceof ComposedLens<?, ?> parts)) {
            return append(row, inner);
        }
        for (Lens<?, ?> part : parts.parts()) {
            row = append(row, part);
        }
        return retyped(row);
    }

    private static <S extends @Nullable Object, A extends @Nullable Object> Lens<S, A> append(
            Lens<?, ?> outer, Lens<?, ?> last) {
        if (!(outer instanceof ComposedLens<?, ?> row) || row.fourth != null) {
            return new ComposedLens<S, A>(basic(outer), basic(last), null, null);
        }
        return row.third == null
                ? new ComposedLens<S, A>(row.first, row.second, basic(last), null)
                : new ComposedLens<S, A>(row.first, row.second, row.third, basic(last));
    }

    private static BasicLens<@Nullable Object, @Nullable Object> basic(Lens<?, ?> lens) {
        Lens<@Nullable Object, @Nullable Object> untyped = retyped(lens);
        return untyped instanceof BasicLens<@Nullable Object, @Nullable Object> basic
                ? basic
                : new BasicLens<@Nullable Object, @Nullable Object>(untyped::name, untyped::get, untyped::set);
    }

    /** The compiler has checked, at each {@code andThen}, that the parts fit. */
    @SuppressWarnings("unchecked")
    private static <S extends @Nullable Object, A extends @Nullable Object> Lens<S, A> retyped(Lens<?, ?> lens) {
        return (Lens<S, A>) lens;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"})
    public A get(S source) {
        Object focus = second.getter().apply(first.getter().apply(source));
        if (third != null) {
            focus = third.getter().apply(focus);
        }
        return (A) (fourth == null ? focus : fourth.getter().apply(focus));
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"})
    public S set(S source, A value) {
        Object inFirst = first.getter().apply(source);
        Object part = value;
        if (third != null) {
            Object inSecond = second.getter().apply(inFirst);
            if (fourth != null) {
                part = fourth.setter().apply(third.getter().apply(inSecond), part);
            }
            part = third.setter().apply(inSecond, part);
        }
        return (S) first.setter().apply(source, second.setter().apply(inFirst, part));
    }

    @Override
    public String name() {
        return parts().stream().map(Lens::name).reduce(Names::join).orElseThrow();
    }

    private List<Lens<?, ?>> parts() {
        if (third == null) {
            return List.of(first, second);
        }
        return fourth == null ? List.of(first, second, third) : List.of(first, second, third, fourth);
    }

    @Override
    public String toString() {
        return name();
    }
}
