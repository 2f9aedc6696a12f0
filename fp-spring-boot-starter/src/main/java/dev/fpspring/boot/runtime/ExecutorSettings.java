package dev.fpspring.boot.runtime;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.task.TaskExecutionProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder;
import org.springframework.core.env.Environment;
import org.springframework.core.task.TaskDecorator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** What the application has said of Boot's task executor, in properties, customizers, decorators or a builder of its own. */
@SuppressWarnings("serial")
final class ExecutorSettings extends ThreadPoolTaskExecutor {
    private static final TaskExecutionProperties DEFAULTS = new TaskExecutionProperties();

    private TaskDecorator decorator = task -> task;

    static ExecutorSettings of(BeanFactory beans) {
        ExecutorSettings settings = new ExecutorSettings();
        settings.setCorePoolSize(DEFAULTS.getPool().getCoreSize());
        settings.setThreadNamePrefix(DEFAULTS.getThreadNamePrefix());
        beans.getBeanProvider(ThreadPoolTaskExecutorBuilder.class).ifUnique(builder -> builder.configure(settings));
        return settings;
    }

    /** Spring has no getter for it. */
    @Override
    public void setTaskDecorator(TaskDecorator decorator) {
        super.setTaskDecorator(decorator);
        this.decorator = decorator;
    }

    TaskDecorator decorator() {
        return decorator;
    }

    boolean isSized(Environment properties) {
        TaskExecutionProperties.Pool pool = DEFAULTS.getPool();
        return getCorePoolSize() != pool.getCoreSize()
                || getMaxPoolSize() != pool.getMaxSize()
                || getQueueCapacity() != pool.getQueueCapacity()
                || Binder.get(properties)
                        .bind("spring.task.execution.pool.core-size", Integer.class)
                        .isBound();
    }

    /** Keeps a prefix that the application chose, and tells our threads from those of its pool. */
    static String ownPrefix(String prefix) {
        return prefix.equals(DEFAULTS.getThreadNamePrefix()) ? "fp-" + prefix : prefix + "fp-";
    }
}
