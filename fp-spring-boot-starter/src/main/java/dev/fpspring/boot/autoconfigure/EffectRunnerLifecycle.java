package dev.fpspring.boot.autoconfigure;

import dev.fpspring.effect.EffectRunner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.ExecutorConfigurationSupport;

/**
 * Cancels the asynchronous runs when the application stops, and waits for their finalizers. That is after the web server
 * has finished its requests, and before the executor waits for its tasks, which would otherwise be these runs.
 */
final class EffectRunnerLifecycle implements SmartLifecycle {

    private final EffectRunner runner;
    private final ApplicationContext application;
    private volatile boolean running;

    EffectRunnerLifecycle(EffectRunner runner, ApplicationContext application) {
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
            return CompletableFuture.runAsync(runner::close, EffectRunnerLifecycle::onOwnThread);
        }
        return runner.cancelAll().toCompletableFuture();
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
