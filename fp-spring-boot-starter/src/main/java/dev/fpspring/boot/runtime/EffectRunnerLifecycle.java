package dev.fpspring.boot.runtime;

import dev.fpspring.Internal;
import dev.fpspring.effect.EffectRunner;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.ExecutorConfigurationSupport;

/**
 * Cancels the asynchronous runs when the application stops, and waits for their finalizers. That is after the web server
 * has finished its requests, and before the executor waits for its tasks, which would otherwise be these runs.
 */
@Internal
public final class EffectRunnerLifecycle implements SmartLifecycle, DisposableBean {

    private static final Duration LAST_WAIT = Duration.ofSeconds(30);

    private final EffectRunner runner;
    private final ApplicationContext application;
    private volatile boolean running;
    private volatile boolean closing;

    public EffectRunnerLifecycle(EffectRunner runner, ApplicationContext application) {
        this.runner = runner;
        this.application = application;
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        cancel().join();
    }

    /** Spring waits for the callback as long as {@code spring.lifecycle.timeout-per-shutdown-phase} says. */
    @Override
    public void stop(Runnable callback) {
        Future<?> unused = cancel().whenComplete((done, error) -> callback.run());
    }

    /** An application that is only stopped may start again, so its runner stays open. */
    private CompletableFuture<?> cancel() {
        running = false;
        if (application instanceof ConfigurableApplicationContext context && context.isClosed()) {
            return close();
        }
        return runner.cancelAll().toCompletableFuture();
    }

    /** For an application that failed to start, or was stopped before it was closed: Spring does not stop those again. */
    @Override
    public void destroy() throws InterruptedException, ExecutionException, TimeoutException {
        if (!closing) {
            close().get(LAST_WAIT.toSeconds(), TimeUnit.SECONDS);
        }
    }

    private CompletableFuture<?> close() {
        closing = true;
        return CompletableFuture.runAsync(runner::close, EffectRunnerLifecycle::onOwnThread);
    }

    private static void onOwnThread(Runnable task) {
        Thread thread = new Thread(task, "fp-shutdown");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** The test framework pauses a cached application, and expects to find it as it was. */
    @Override
    public boolean isPauseable() {
        return false;
    }

    @Override
    public int getPhase() {
        return ExecutorConfigurationSupport.DEFAULT_PHASE + 1;
    }
}
