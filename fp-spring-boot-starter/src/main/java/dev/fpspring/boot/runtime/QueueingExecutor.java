package dev.fpspring.boot.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskRejectedException;

/**
 * Stands before an executor with a concurrency limit, which blocks whoever submits one task too many. A blocked branch
 * would keep its own permit, and nested branches would deadlock. So one thread does the waiting for all.
 */
final class QueueingExecutor implements Executor {

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private final SimpleAsyncTaskExecutor limited;
    private final Executor queue =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), QueueingExecutor::daemon);

    private QueueingExecutor(SimpleAsyncTaskExecutor limited) {
        this.limited = limited;
    }

    static Executor ifLimited(Executor executor) {
        return executor instanceof SimpleAsyncTaskExecutor simple && simple.isThrottleActive()
                ? new QueueingExecutor(simple)
                : executor;
    }

    @Override
    public void execute(Runnable task) {
        if (!limited.isActive()) {
            throw new TaskRejectedException("The application's executor is closed");
        }
        queue.execute(() -> handOver(task));
    }

    /** The executor may be set to reject at its limit. The task was accepted here, so it must not be lost. */
    private void handOver(Runnable task) {
        while (limited.isActive()) {
            try {
                limited.execute(task);
                return;
            } catch (TaskRejectedException full) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(null, task, "fp-executor-queue", 0, false);
        thread.setDaemon(true);
        return thread;
    }
}
