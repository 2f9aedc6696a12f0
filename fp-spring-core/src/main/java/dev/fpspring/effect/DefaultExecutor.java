package dev.fpspring.effect;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Always has a thread: a virtual one where the JDK has them, otherwise a cached daemon. */
final class DefaultExecutor {

    static final Executor INSTANCE = create();

    private DefaultExecutor() {}

    private static Executor create() {
        try {
            return (Executor)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        } catch (ReflectiveOperationException noVirtualThreads) {
            return Executors.newCachedThreadPool(daemons("fp-effect-"));
        }
    }

    /** They are shared, so they keep neither the thread-locals nor the class loader of whoever happens to start them. */
    static ThreadFactory daemons(String prefix) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            Thread thread = new Thread(null, task, prefix + count.incrementAndGet(), 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(DefaultExecutor.class.getClassLoader());
            return thread;
        };
    }
}
