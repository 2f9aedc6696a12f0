package dev.fpspring.boot.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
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
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.scheduling.TaskScheduler;

/** An executor bean that the application declared, fetched when the first task comes, so that it may depend on beans that use the runner. */
final class ApplicationExecutor implements Executor {

    private static final List<String> NAMES =
            List.of(TaskExecutionAutoConfiguration.APPLICATION_TASK_EXECUTOR_BEAN_NAME, "taskExecutor");

    private final ListableBeanFactory beans;
    private final String name;
    private final AtomicReference<@Nullable Executor> target = new AtomicReference<>();

    private ApplicationExecutor(ListableBeanFactory beans, String name) {
        this.beans = beans;
        this.name = name;
    }

    /** The one that made Boot's executor back off, if that is clear. A scheduler's threads are not for this. */
    static Optional<Executor> findOwn(ConfigurableListableBeanFactory beans) {
        if (isBoots(beans)) {
            return Optional.empty();
        }
        return NAMES.stream()
                .filter(name -> beans.containsBean(name) && beans.isTypeMatch(name, Executor.class))
                .findFirst()
                .or(() -> onlyExecutor(beans))
                .map(name -> new ApplicationExecutor(beans, name));
    }

    /** Whether the application's task executor is the one that Boot declares. */
    static boolean isBoots(ConfigurableListableBeanFactory beans) {
        String name = TaskExecutionAutoConfiguration.APPLICATION_TASK_EXECUTOR_BEAN_NAME;
        try {
            // Asking for the type makes Spring look the factory method up.
            Method factory = beans.isTypeMatch(name, Executor.class)
                            && beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
                    ? definition.getResolvedFactoryMethod()
                    : null;
            return factory != null
                    && factory.getDeclaringClass()
                            .getPackageName()
                            .equals(TaskExecutionAutoConfiguration.class.getPackageName());
        } catch (NoSuchBeanDefinitionException absent) {
            return false;
        }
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
            target.compareAndSet(null, QueueingExecutor.ifLimited(bean));
            return requireNonNull(target.get());
        } catch (BeansException unavailable) {
            throw new RejectedExecutionException("The executor '" + name + "' is not available", unavailable);
        }
    }
}
