package dev.fpspring.optics;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One element of a list, which may be null. A negative position is a miss. */
record ListElement<A extends @Nullable Object>(Supplier<String> naming, ToIntFunction<List<A>> position)
        implements Affine<List<A>, A> {

    @Override
    public List<A> modify(List<A> source, Function<? super A, ? extends A> f) {
        int index = position.applyAsInt(source);
        if (index < 0) {
            return source;
        }
        A old = source.get(index);
        A value = f.apply(old);
        return value == old ? source : Copies.<A>withElement(source, index, value);
    }

    @Override
    public String name() {
        return naming.get();
    }

    @Override
    public String toString() {
        return name();
    }
}
