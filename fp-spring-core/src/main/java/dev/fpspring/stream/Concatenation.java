package dev.fpspring.stream;

import dev.fpspring.effect.Steps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One producer after another, in constant stack however many were joined. */
final class Concatenation<A extends @Nullable Object> implements Producer<A> {
    private final Producer<A> first;
    private final Producer<A> second;

    Concatenation(Producer<A> first, Producer<A> second) {
        this.first = first;
        this.second = second;
    }

    @Override
    public void produce(Steps<Object> steps, Downstream<A> down) throws Exception {
        Watched<A> watched = new Watched<>(down);
        Downstream<A> followed = watched.followed();
        Deque<Producer<A>> pending = new ArrayDeque<>(List.of(first, second));
        while (!pending.isEmpty() && !watched.isOver()) {
            Producer<A> next = pending.pop();
            if (next instanceof Concatenation<A> both) {
                pending.push(both.second);
                pending.push(both.first);
            } else {
                next.produce(steps, pending.isEmpty() ? watched : followed);
            }
        }
    }
}
