package dev.fpspring.stream;

import org.jspecify.annotations.Nullable;

/** Remembers how the consumer ended, so that user code between it and the producer can neither hide that nor take it for its own. */
final class Watched<A extends @Nullable Object> implements Downstream<A> {
    private final Downstream<A> down;
    private boolean stopped;
    private @Nullable Exception failure;

    Watched(Downstream<A> down) {
        this.down = down;
    }

    boolean isOver() {
        return stopped || failure != null;
    }

    void throwIfFailed() throws Exception {
        if (failure != null) {
            throw failure;
        }
    }

    /** For a retry around the whole consumption. */
    void forgetFailure() {
        failure = null;
    }

    @Override
    public boolean accept(A element) throws Exception {
        try {
            stopped = stopped || !down.accept(element);
            return !stopped;
        } catch (Exception error) {
            failure = error;
            throw error;
        }
    }

    @Override
    public boolean flush(Edge edge) throws Exception {
        try {
            stopped |= !down.flush(edge);
            return !stopped;
        } catch (Exception error) {
            failure = error;
            throw error;
        }
    }
}
