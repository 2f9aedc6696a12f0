package dev.fpspring.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** What the {@code partitioning} collectors fill. */
final class Partition<L, R extends @Nullable Object> {

    private final List<L> lefts = new ArrayList<>();
    private final List<R> rights = new ArrayList<>();

    static <T, L, R extends @Nullable Object> Collector<T, ?, Pair<List<L>, List<R>>> collector(
            BiConsumer<Partition<L, R>, T> add) {
        return Collector.<T, Partition<L, R>, Pair<List<L>, List<R>>>of(
                Partition<L, R>::new, add, Partition::join, Partition::toPair);
    }

    void add(Either<? extends L, ? extends R> element) {
        if (element instanceof Either.Left<? extends L, ? extends R> left) {
            lefts.add(left.value());
        } else {
            rights.add(((Either.Right<? extends L, ? extends R>) element).value());
        }
    }

    private Partition<L, R> join(Partition<L, R> later) {
        lefts.addAll(later.lefts);
        rights.addAll(later.rights);
        return this;
    }

    private Pair<List<L>, List<R>> toPair() {
        return new Pair<>(Collections.unmodifiableList(lefts), Collections.unmodifiableList(rights));
    }
}
