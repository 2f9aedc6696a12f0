package dev.fpspring.effect;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** {@link Effect#memoize}. */
final class Memoized<C, A extends @Nullable Object> extends Step<C, A> {

    private final Effect<?, ?> body;
    private final AtomicReference<@Nullable Attempt> latest = new AtomicReference<>();

    Memoized(Effect<?, ?> body) {
        this.body = body;
    }

    @Override
    @Nullable
    Object perform(Fiber fiber) throws Exception {
        while (true) {
            Attempt attempt = latest.get();
            if (attempt == null) {
                Attempt mine = new Attempt(fiber.thread);
                if (latest.compareAndSet(null, mine)) {
                    return fiber.jump(mine);
                }
                continue;
            }
            if (attempt.done.getCount() > 0) {
                if (attempt.owner == fiber.thread) {
                    throw new IllegalStateException("A memoized effect needs its own value, so it would wait forever");
                }
                fiber.await(attempt.done, Long.MAX_VALUE);
            }
            if (!attempt.abandoned) {
                return attempt.shared instanceof Failed failed ? fiber.failed(failed.error()) : attempt.shared;
            }
        }
    }

    /** The latch publishes the fields. */
    private final class Attempt extends Frame<C, A> {

        final CountDownLatch done = new CountDownLatch(1);

        @Nullable
        Thread owner;

        @Nullable
        Object shared;

        boolean abandoned;

        Attempt(Thread owner) {
            super(body);
            this.owner = owner;
        }

        @Override
        @Nullable
        Object resume(@Nullable Object outcome, Fiber fiber) {
            shared = outcome;
            owner = null;
            if (outcome instanceof Failed failed) {
                abandoned = failed.isFatal() || fiber.cancellation() != null;
                latest.set(null);
            }
            done.countDown();
            return outcome;
        }
    }
}
