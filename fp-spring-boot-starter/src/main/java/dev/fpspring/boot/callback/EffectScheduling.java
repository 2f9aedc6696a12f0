package dev.fpspring.boot.callback;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import io.micrometer.observation.ObservationRegistry;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.scheduling.support.ScheduledMethodRunnable;

/** Spring's processor of {@code @Scheduled}, with a task of its own for the methods that return a wrapper. */
@Internal
public final class EffectScheduling extends ScheduledAnnotationBeanPostProcessor {

    private final ScheduledTaskRegistrar registrar;
    private @Nullable BeanFactory beans;

    EffectScheduling() {
        this(new ScheduledTaskRegistrar());
    }

    private EffectScheduling(ScheduledTaskRegistrar registrar) {
        super(registrar);
        this.registrar = registrar;
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        super.setBeanFactory(beans);
        this.beans = beans;
    }

    /** Spring hands a {@code Mono} to its reactive support, and never asks for a task. */
    @Override
    protected void processScheduled(Scheduled scheduled, Method method, Object bean) {
        WrappedMethod wrapped = WrappedMethod.of(method, AopProxyUtils.ultimateTargetClass(bean));
        if (wrapped != null) {
            Callbacks.refuseHidden(wrapped);
        }
        super.processScheduled(scheduled, method, bean);
    }

    @Override
    protected Runnable createRunnable(Object target, Method method, @Nullable String qualifier) {
        Runnable task = super.createRunnable(target, method, qualifier);
        WrappedMethod wrapped = WrappedMethod.of(method, AopProxyUtils.ultimateTargetClass(target));
        if (wrapped == null || !(task instanceof ScheduledMethodRunnable plain)) {
            return task;
        }
        return new ScheduledEffect(
                plain,
                () -> Objects.requireNonNullElse(registrar.getObservationRegistry(), ObservationRegistry.NOOP),
                requireNonNull(beans).getBean(Callbacks.class).opener(wrapped, "the scheduled method"));
    }
}
