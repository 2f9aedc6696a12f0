package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.data.Pair;
import dev.fpspring.data.State;
import dev.fpspring.data.Unit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A value that effects share and change atomically, also from parallel branches. */
public final class Ref<S> {

    private final AtomicReference<S> state;

    private Ref(S initial) {
        this.state = new AtomicReference<>(requireNonNull(initial, "initial"));
    }

    /** Makes it now. For a new one on each run, call this inside {@link Effect#defer}. */
    public static <S> Ref<S> of(S initial) {
        return new Ref<>(initial);
    }

    public <C> Effect<C, S> get() {
        return transition(State.get());
    }

    public <C> Effect<C, Unit> set(S value) {
        return transition(State.set(value));
    }

    /** Gives the new value. {@code f} must be pure: under contention it is called again. */
    public <C> Effect<C, S> modify(UnaryOperator<S> f) {
        return transition(State.modify(f).then(State.get()));
    }

    /** Runs {@code step} as one atomic change. It must be pure: under contention it runs again. */
    public <C, A extends @Nullable Object> Effect<C, A> transition(State<S, A> step) {
        return Effect.attempt(() -> {
            while (true) {
                S before = requireNonNull(state.get());
                Pair<S, A> after = step.run(before);
                if (state.compareAndSet(before, requireNonNull(after.first(), "A Ref cannot hold null"))) {
                    return after.second();
                }
            }
        });
    }
}
