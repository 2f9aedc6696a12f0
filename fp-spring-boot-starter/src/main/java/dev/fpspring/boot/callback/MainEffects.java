package dev.fpspring.boot.callback;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.LeftException;
import dev.fpspring.boot.aop.MainEffect;
import dev.fpspring.boot.context.ContextResolver;
import dev.fpspring.effect.EffectCancelledException;
import dev.fpspring.effect.EffectRunner;
import dev.fpspring.twin.Wrapper;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;

/** Runs the {@link MainEffect} beans. */
@Internal
public final class MainEffects
        implements SmartInitializingSingleton, ApplicationRunner, ApplicationListener<ContextClosedEvent> {

    private static final Logger LOGGER = LoggerFactory.getLogger(MainEffects.class);

    /** It is bounded because a program that calls {@code System.exit} never ends. */
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(10);

    private final ConfigurableApplicationContext application;
    private final IdentityHashMap<Object, Supplier<Object>> contexts = new IdentityHashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    // Guarded by this.
    private @Nullable Thread running;
    private boolean closing;

    MainEffects(ConfigurableApplicationContext application) {
        this.application = application;
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (String name : application.getBeanNamesForType(MainEffect.class)) {
            Assert.state(
                    application.isSingleton(name),
                    () -> "The main effect '" + name + "' must be a singleton. Remove its @Scope.");
            Object program = application.getBean(name);
            Supplier<Object> context = application
                    .getBean(ContextResolver.class)
                    .resolve(contextType(name, program), "the main effect '" + name + "'");
            contexts.put(program, context);
        }
    }

    @Override
    public void run(ApplicationArguments arguments) throws Exception {
        synchronized (this) {
            if (closing || contexts.isEmpty()) {
                return;
            }
            running = Thread.currentThread();
        }
        try {
            for (MainEffect<?> program : inOrder()) {
                run(program, arguments);
            }
        } catch (EffectCancelledException cancelled) {
            if (!isClosing()) {
                throw cancelled;
            }
        } finally {
            synchronized (this) {
                running = null;
                if (closing) {
                    Thread.interrupted();
                }
            }
            ended.countDown();
        }
    }

    private List<MainEffect<?>> inOrder() {
        return application
                .getBeanProvider(MainEffect.class)
                .orderedStream()
                .filter(contexts::containsKey)
                .<MainEffect<?>>map(program -> program)
                .toList();
    }

    @SuppressWarnings("unchecked")
    private <C> void run(MainEffect<C> program, ApplicationArguments arguments) throws Exception {
        C context = (C) requireNonNull(contexts.get(program)).get();
        Object value = application
                .getBean(EffectRunner.class)
                .run(program.effect(arguments).provide(context))
                .getOrThrow();
        // Nobody else will look at the value, so a failure in it would end the program with the exit code 0.
        if (Wrapper.unfinishedIn(value) == Wrapper.EFFECT) {
            throw new IllegalStateException(
                    "The value of a main effect is another effect, which would never run. Use flatMap in place of map.");
        }
        Wrapper.throwIfFailed(value, LeftException::new);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void onApplicationEvent(ContextClosedEvent event) {
        synchronized (this) {
            if (event.getApplicationContext() != application) {
                return;
            }
            closing = true;
            if (running == null || running == Thread.currentThread()) {
                return;
            }
            running.interrupt();
        }
        try {
            if (!ended.await(SHUTDOWN_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                LOGGER.warn(
                        "The main effect has not ended {} s after it was cancelled. The shutdown goes on.",
                        SHUTDOWN_WAIT.toSeconds());
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean isClosing() {
        return closing;
    }

    /** A lambda's class has no type argument; its {@code @Bean} method has. */
    private ResolvableType contextType(String name, Object program) {
        ConfigurableListableBeanFactory beans = application.getBeanFactory();
        ResolvableType implemented =
                ResolvableType.forClass(MainEffect.class, AopProxyUtils.ultimateTargetClass(program));
        if (!implemented.hasUnresolvableGenerics() || !beans.containsBeanDefinition(name)) {
            return implemented.getGeneric(0);
        }
        return beans.getMergedBeanDefinition(name)
                .getResolvableType()
                .as(MainEffect.class)
                .getGeneric(0);
    }
}
