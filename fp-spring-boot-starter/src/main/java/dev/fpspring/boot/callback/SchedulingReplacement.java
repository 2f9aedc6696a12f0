package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.scheduling.annotation.SchedulingConfiguration;
import org.springframework.scheduling.config.TaskManagementConfigUtils;

/** Where scheduling is enabled, puts {@link EffectScheduling} in the place of Spring's processor, which has no other hook. */
@Internal
public final class SchedulingReplacement implements BeanDefinitionRegistryPostProcessor {

    private static final String NAME = TaskManagementConfigUtils.SCHEDULED_ANNOTATION_PROCESSOR_BEAN_NAME;

    SchedulingReplacement() {}

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        if (registry.containsBeanDefinition(NAME) && isSpringsOwn(registry.getBeanDefinition(NAME))) {
            RootBeanDefinition replacement = new RootBeanDefinition(EffectScheduling.class);
            replacement.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.removeBeanDefinition(NAME);
            registry.registerBeanDefinition(NAME, replacement);
        }
    }

    private static boolean isSpringsOwn(BeanDefinition definition) {
        return SchedulingConfiguration.class.getName().equals(definition.getFactoryBeanName())
                || ScheduledAnnotationBeanPostProcessor.class.getName().equals(definition.getBeanClassName());
    }
}
