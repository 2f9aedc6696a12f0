package dev.fpspring.boot.autoconfigure;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Limits on the threads of branches and asynchronous runs.
 *
 * @param maxThreads The most platform threads for branches and asynchronous runs, 256 by default. Setting it overrides an executor or a pool size of the application's.
 * @param queueCapacity How many asynchronous runs may wait for a platform thread, any number by default. Setting it overrides an executor or a pool size of the application's.
 */
@ConfigurationProperties("fp.executor")
record FpExecutorProperties(
        @Nullable Integer maxThreads, @Nullable Integer queueCapacity) {
    FpExecutorProperties {
        if (maxThreads != null && maxThreads < 1) {
            throw new IllegalArgumentException("fp.executor.max-threads must be at least 1, but is " + maxThreads);
        }
        if (queueCapacity != null && queueCapacity < 0) {
            throw new IllegalArgumentException(
                    "fp.executor.queue-capacity must be at least 0, but is " + queueCapacity);
        }
    }
}
