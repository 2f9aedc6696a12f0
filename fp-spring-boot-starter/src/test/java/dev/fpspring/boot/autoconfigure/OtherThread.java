package dev.fpspring.boot.autoconfigure;

import dev.fpspring.effect.Effect;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;

/** Forces work into a branch that the caller cannot take back. */
final class OtherThread {

    private OtherThread() {}

    static <A> Effect<Object, A> run(Callable<A> work) {
        return Effect.defer(() -> {
            CountDownLatch started = new CountDownLatch(1);
            return Effect.zipPar(
                    Effect.perform(started::await),
                    Effect.perform(started::countDown).then(Effect.attempt(work)),
                    (waited, value) -> value);
        });
    }
}
