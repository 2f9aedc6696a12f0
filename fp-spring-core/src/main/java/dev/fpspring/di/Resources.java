package dev.fpspring.di;

import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.Managed;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** What an injector has opened, newest first. */
final class Resources {

    private final Deque<Effect<Object, Unit>> releases = new ArrayDeque<>();
    private volatile boolean closed;

    /** A resource that is ready only after {@link #close} is released at once. */
    <T> Effect<Object, T> open(Managed<Object, ? extends T> resource) {
        AtomicReference<Effect<Object, Unit>> late = new AtomicReference<>(Effect.unit());
        return resource.allocate()
                .<Object, T>map(opened -> {
                    if (!keep(opened.second())) {
                        late.set(opened.second());
                        throw new InjectionException(
                                "The injector was closed while it opened a resource, which is released again.");
                    }
                    return opened.first();
                })
                .ensuring(Effect.defer(late::get));
    }

    boolean isClosed() {
        return closed;
    }

    /** Runs every release. The first failure wins, and the others are suppressed. */
    Result<Unit> close() {
        Effect<Object, Unit> all = Effect.unit();
        for (Effect<Object, Unit> release : drain()) {
            all = all.ensuring(release);
        }
        // No effect starts on an interrupted thread, and shutdown often comes with an interrupt.
        boolean interrupted = Thread.interrupted();
        try {
            return all.run(Unit.INSTANCE);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized boolean keep(Effect<Object, Unit> release) {
        if (!closed) {
            releases.push(release);
        }
        return !closed;
    }

    private synchronized List<Effect<Object, Unit>> drain() {
        closed = true;
        List<Effect<Object, Unit>> all = List.copyOf(releases);
        releases.clear();
        return all;
    }
}
