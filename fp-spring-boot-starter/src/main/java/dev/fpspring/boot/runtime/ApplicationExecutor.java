package dev.fpspring.boot.runtime;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.TaskScheduler;

/** The application's executor bean, fetched when the first task comes, so that it may depend on beans that use the runner. */
@Internal
public final class ApplicationExecutor implements Executor {

    private static final List<String> NAMES =
            List.of(TaskExecutionAutoConfiguration.APPLICATION_TASK_EXECUTOR_BEAN_NAME, "taskExecutor");

    private final ListableBeanFactory beans;
    private final String name;
    private final AtomicReference<@Nullable Executor> target = new AtomicReference<>();

    private ApplicationExecutor(ListableBeanFactory beans, String name) {
        this.beans = beans;
        this.name = name;
    }

    /** Boot's executor, or else the one that made it back off, if that is clear. A scheduler's threads are not for this. */
    public static Optional<Executor> find(ListableBeanFactory beans) {
        return NAMES.stream()
                .filter(name -> beans.containsBean(name) && beans.isTypeMatch(name, Executor.class))
                .findFirst()
                .or(() -> onlyExecutor(beans))
                .map(name -> new ApplicationExecutor(beans, name));
    }

    private static Optional<String> onlyExecutor(ListableBeanFactory beans) {
        List<String> names = Arrays.stream(beans.getBeanNamesForType(Executor.class, false, false))
                .filter(name -> !beans.isTypeMatch(name, TaskScheduler.class)
                        && !beans.isTypeMatch(name, ScheduledExecutorService.class))
                .toList();
        return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
    }

    @Override
    public void execute(Runnable task) {
        Executor known = target.get();
        (known != null ? known : fetch()).execute(task);
    }

    private Executor fetch() {
        try {
            Executor bean = beans.getBean(name, Executor.class);
            target.compareAndSet(
                    null,
                    bean instanceof SimpleAsyncTaskExecutor simple && simple.isThrottleActive()
                            ? new QueueingExecutor(simple)
                            : bean);
            return requireNonNull(target.get());
        } catch (BeansException unavailable) {
            throw new RejectedExecutionException("The executor '" + name + "' is not available", unavailable);
        }
    }
}
