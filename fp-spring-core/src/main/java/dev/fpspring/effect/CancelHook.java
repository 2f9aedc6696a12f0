package dev.fpspring.effect;

import static java.util.Objects.requireNonNull;

import dev.fpspring.function.CheckedRunnable;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;

/** {@link Run#onCancel}. A hook may block, so it gets a thread of its own and holds up neither the timer nor a lock. */
final class CancelHook implements Run.Registration {

    private final CheckedRunnable hook;
    private final Fiber fiber;
    private final Logger logger;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Run.Registration listening;
    private volatile boolean fired;

    CancelHook(CheckedRunnable hook, Fiber fiber) {
        this.hook = requireNonNull(hook, "hook");
        this.fiber = fiber;
        this.logger = fiber.scope.telemetry().logger();
        this.listening = fiber.regions().listen(cause -> {
            DefaultExecutor.INSTANCE.execute(this::call);
            fired = true;
        });
    }

    private void call() {
        try {
            hook.run();
        } catch (Exception error) {
            logger.warn("A cancel hook failed, so the call that it was to stop may go on", error);
        } finally {
            finished.countDown();
        }
    }

    /** Waits, so that a late hook cannot hit the next user of a pooled connection. */
    @Override
    public void close() {
        listening.close();
        if (fired) {
            fiber.join(finished);
        }
    }
}
