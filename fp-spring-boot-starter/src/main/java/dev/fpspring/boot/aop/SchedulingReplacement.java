package dev.fpspring.boot.aop;

import java.lang.reflect.Method;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.Schedules;
import org.springframework.scheduling.annotation.SchedulingConfiguration;
import org.springframework.scheduling.config.TaskManagementConfigUtils;
import org.springframework.util.ClassUtils;

/** Where scheduling is enabled, puts {@link EffectScheduling} in the place of Spring's processor, which has no other hook. */
final class SchedulingReplacement implements BeanDefinitionRegistryPostProcessor {

    private static final String NAME = TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME;

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (registry.containsBeanDefinition(NAME) && isSpringsOwn(registry.getBeanDefinition(NAME))) {
            RootBeanDefinition replacement = new RootBeanDefinition(EffectScheduling.class);
            replacement.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.removeBeanDefinition(NAME);
            registry.registerBeanDefinition(NAME, replacement);
        }
    }

    /** The application's own processor stays, and would drop an effect. */
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanNamesForType(ScheduledAnnotationBeanPostProcessor.class, false, false)) {
            if (!beans.isTypeMatch(name, EffectScheduling.class)) {
                beans.addBeanPostProcessor(new Refusal(name));
            }
        }
    }

    private static boolean isSpringsOwn(BeanDefinition definition) {
        return SchedulingConfiguration.class.getName().equals(definition.getFactoryBeanName())
                || ScheduledAnnotationBeanPostProcessor.class.getName().equals(definition.getBeanClassName());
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
