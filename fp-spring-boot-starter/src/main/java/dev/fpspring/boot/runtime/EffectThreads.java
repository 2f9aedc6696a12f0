package dev.fpspring.boot.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fpspring.Internal;
import dev.fpspring.effect.Workers;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.ExecutorServiceMetrics;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder;
import org.springframework.boot.thread.Threading;
import org.springframework.core.env.Environment;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;

/**
 * The threads of branches and asynchronous runs. They are never those of Boot's task executor, so a run that waits for
 * an {@code @Async} method cannot starve it. This is no {@link Executor}, because such a bean makes Boot's back off.
 */
@Internal
public final class EffectThreads implements SmartInitializingSingleton, DisposableBean {
    private static final String NAME = "fpExecutor";
    private static final int DEFAULT_MAX_THREADS = 256;

    private final ConfigurableListableBeanFactory beans;
    private final Environment properties;
    private final @Nullable Integer maxThreads;
    private final @Nullable Integer queueCapacity;

    /** Made on first use, so that a decorator or an executor may depend on beans that use the runner. */
    private final AtomicReference<@Nullable Pool> pool = new AtomicReference<>();

    /** The limits are null unless the application has set them. */
    public EffectThreads(
            ConfigurableListableBeanFactory beans,
            Environment properties,
            @Nullable Integer maxThreads,
            @Nullable Integer queueCapacity) {
        this.beans = beans;
        this.properties = properties;
        this.maxThreads = maxThreads;
        this.queueCapacity = queueCapacity;
    }

    public Workers workers() {
        return new Workers(
                task -> pool().runs.execute(task),
                task -> pool().branches.execute(task),
                task -> pool().decorator.decorate(task));
    }

    @Override
    public void afterSingletonsInstantiated() {
        beans.getBeanProvider(MeterRegistry.class).ifUnique(meters -> pool.set(pool().measuredIn(meters)));
    }

    @Override
    public void destroy() {
        Pool made = pool.get();
        if (made != null) {
            made.shutdown.run();
        }
    }

    private Pool pool() {
        if (pool.get() == null) {
            Pool made = create();
            if (!pool.compareAndSet(null, made)) {
                made.shutdown.run();
            }
        }
        return requireNonNull(pool.get());
    }

    private Pool create() {
        ExecutorSettings settings = ExecutorSettings.of(beans);
        boolean inherits = maxThreads == null && queueCapacity == null;
        Executor own = inherits ? ApplicationExecutor.findOwn(beans).orElse(null) : null;
        if (own != null) {
            return new Pool(own, own, settings.decorator(), null, () -> {});
        }
        if (Threading.VIRTUAL.isActive(properties)) {
            return virtual(settings);
        }
        return inherits && ApplicationExecutor.isBoots(beans) && settings.isSized(properties)
                ? sized(settings)
                : elastic(settings);
    }

    private Pool elastic(ExecutorSettings settings) {
        ElasticPool elastic = new ElasticPool(
                requireNonNullElse(maxThreads, DEFAULT_MAX_THREADS),
                requireNonNullElse(queueCapacity, Integer.MAX_VALUE),
                ExecutorSettings.ownPrefix(settings.getThreadNamePrefix()));
        TaskDecorator decorator = settings.decorator();
        ThreadPoolExecutor threads = elastic.threads();
        return new Pool(
                run -> elastic.startOrQueue(decorator.decorate(run)),
                branch -> threads.execute(decorator.decorate(branch)),
                decorator,
                threads,
                threads::shutdown);
    }

    /** A second pool like the application's. */
    private static Pool sized(ExecutorSettings pool) {
        pool.setThreadNamePrefix(pool.getThreadNamePrefix() + "fp-");
        pool.initialize();
        return new Pool(pool, pool, pool.decorator(), pool.getThreadPoolExecutor(), pool::shutdown);
    }

    private Pool virtual(ExecutorSettings settings) {
        SimpleAsyncTaskExecutor threads = beans.getBeanProvider(SimpleAsyncTaskExecutorBuilder.class)
                .getIfUnique(() -> new SimpleAsyncTaskExecutorBuilder()
                        .virtualThreads(true)
                        .threadNamePrefix(settings.getThreadNamePrefix()))
                .build();
        threads.setThreadNamePrefix(ExecutorSettings.ownPrefix(threads.getThreadNamePrefix()));
        Executor executor = QueueingExecutor.ifLimited(threads);
        return new Pool(executor, executor, settings.decorator(), threads, threads::close);
    }

    /** @param measurable null if it is the application's, whose meters are Boot's business */
    private record Pool(
            Executor runs,
            Executor branches,
            TaskDecorator decorator,
            @Nullable Executor measurable,
            Runnable shutdown) {
        Pool measuredIn(MeterRegistry meters) {
            if (measurable instanceof ThreadPoolExecutor threads) {
                new ExecutorServiceMetrics(threads, NAME, Tags.empty()).bindTo(meters);
                return this;
            }
            if (measurable == null) {
                return this;
            }
            // A thread for each task has no pool to gauge.
            Executor timed = ExecutorServiceMetrics.monitor(meters, runs, NAME);
            return new Pool(timed, timed, decorator, null, shutdown);
        }
    }
}
