package dev.fpspring.web.handler;

import dev.fpspring.Internal;
import dev.fpspring.data.Unit;
import dev.fpspring.effect.Effect;
import dev.fpspring.effect.StopSwitch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.springframework.context.SmartLifecycle;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;

/** Limits the streams that are being sent, and ends them at a shutdown, which would otherwise wait for the endless ones. */
@Internal
public final class OpenStreams implements SmartLifecycle {
    private final int limit;
    private final Semaphore room;
    private volatile StopSwitch shutdown = new StopSwitch();
    private volatile boolean running;

    public OpenStreams(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("fp.web.max-open-streams must be at least 1, but is " + limit);
        }
        this.limit = limit;
        this.room = new Semaphore(limit);
    }

    /** {@code sending}, or a 503 if there is no room. */
    public Effect<Object, Unit> admit(Effect<Object, Unit> sending) {
        return Effect.bracket(
                Effect.perform(this::enter),
                entered -> shutdown.watch(sending),
                (entered, outcome) -> Effect.perform(room::release));
    }

    private void enter() {
        if (!room.tryAcquire()) {
            throw new ErrorResponseException(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    new RejectedExecutionException(limit + " streams are open. Raise fp.web.max-open-streams."));
        }
    }

    @Override
    public void start() {
        shutdown = new StopSwitch();
        running = true;
    }

    /** Its phase is the default, so this comes before the server's graceful shutdown. */
    @Override
    public void stop() {
        running = false;
        shutdown.stop("The application is shutting down");
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }
}
