package dev.fpspring.boot.runtime;

import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Threads that are made on demand, up to a cap, and end when idle. At the cap it rejects a branch, and queues a run. */
final class ElasticPool {
    private static final long IDLE_SECONDS = 10;

    private final HandOff queue = new HandOff();
    private final ThreadPoolExecutor threads;
    private final int queueCapacity;
    private final Semaphore room;

    ElasticPool(int maxThreads, int queueCapacity, String namePrefix) {
        this.queueCapacity = queueCapacity;
        this.room = new Semaphore(queueCapacity);
        AtomicInteger count = new AtomicInteger();
        ThreadFactory factory = task -> {
            // A pooled thread must not keep the inheritable thread-locals of the request that happened to start it.
            Thread thread = new Thread(null, task, namePrefix + count.incrementAndGet(), 0, false);
            thread.setDaemon(false);
            return thread;
        };
        this.threads =
                new ThreadPoolExecutor(0, maxThreads, IDLE_SECONDS, TimeUnit.SECONDS, queue, factory, (task, pool) -> {
                    throw new NoThread();
                });
    }

    ThreadPoolExecutor threads() {
        return threads;
    }

    void startOrQueue(Runnable run) {
        if (start(run)) {
            return;
        }
        if (threads.isShutdown()) {
            throw new RejectedExecutionException("The executor of effects has shut down");
        }
        if (!room.tryAcquire()) {
            throw new RejectedExecutionException(
                    "All " + threads.getMaximumPoolSize() + " threads for effects are busy, and " + queueCapacity
                            + " runs are waiting. Start fewer at once, or raise fp.executor.max-threads or fp.executor.queue-capacity.");
        }
        queue.put(() -> {
            room.release();
            run.run();
        });
        // The last thread may have ended between the rejection and now.
        boolean unused = start(() -> {});
    }

    private boolean start(Runnable task) {
        try {
            threads.execute(task);
            return true;
        } catch (NoThread full) {
            return false;
        }
    }

    /** A pool grows only when its queue refuses a task, so this one takes a task only for a thread that is waiting. */
    @SuppressWarnings("serial")
    private static final class HandOff extends LinkedTransferQueue<Runnable> {
        @Override
        public boolean offer(Runnable task) {
            return tryTransfer(task);
        }
    }

    /** No fault, and frequent at the cap, so it has no stack trace. */
    @SuppressWarnings("serial")
    private static final class NoThread extends RejectedExecutionException {
        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }
}
