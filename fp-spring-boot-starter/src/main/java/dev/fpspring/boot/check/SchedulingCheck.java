package dev.fpspring.boot.check;

import dev.fpspring.Internal;
import dev.fpspring.boot.callback.EffectScheduling;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.Schedules;
import org.springframework.util.ClassUtils;

/** Refuses a scheduled method that returns a wrapper, wherever a processor other than ours would call it. */
@Internal
public final class SchedulingCheck implements BeanFactoryPostProcessor {
    SchedulingCheck() {}

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanNamesForType(ScheduledAnnotationBeanPostProcessor.class, false, false)) {
            if (!beans.isTypeMatch(name, EffectScheduling.class)) {
                beans.addBeanPostProcessor(new Refusal(name));
            }
        }
    }

    private record Refusal(String processor) implements BeanPostProcessor {

        @Override
        public Object postProcessBeforeInitialization(Object bean, String beanName) {
            Class<?> type = ClassUtils.getUserClass(bean);
            for (Method method : WrappedMethod.candidatesIn(type)) {
                boolean scheduled = AnnotatedElementUtils.hasAnnotation(method, Scheduled.class)
                        || AnnotatedElementUtils.hasAnnotation(method, Schedules.class);
                WrappedMethod wrapped = scheduled ? WrappedMethod.of(method, type) : null;
                if (wrapped != null && !wrapped.isUndeclared()) {
                    throw wrapped.refusal(
                            "the application's own @Scheduled processor '" + processor + "' would drop it",
                            "Use @EnableScheduling, or call runner.run(...).getOrThrow() in a method that returns void.");
                }
            }
            return bean;
        }
    }
}
