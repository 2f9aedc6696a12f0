package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Sees each bean with all its proxies. Spring registers a {@link MergedBeanDefinitionPostProcessor} without an order after
 * those that add advice. Should one come later all the same, the end of the startup catches up on it.
 */
@Internal
public abstract class LastPostProcessor
        implements SmartInstantiationAwareBeanPostProcessor,
                MergedBeanDefinitionPostProcessor,
                BeanFactoryAware,
                SmartInitializingSingleton {
    private @Nullable ConfigurableBeanFactory beans;

    protected LastPostProcessor() {}

    /** It may be called several times for one bean. */
    protected abstract void process(Object bean, String beanName);

    protected final ConfigurableBeanFactory beans() {
        return requireNonNull(beans);
    }

    @Override
    public final void setBeanFactory(BeanFactory beans) {
        this.beans = (ConfigurableBeanFactory) beans;
    }

    @Override
    public final void postProcessMergedBeanDefinition(
            RootBeanDefinition definition, Class<?> beanType, String beanName) {}

    /** In a circular reference, the proxy appears only here. */
    @Override
    public final Object getEarlyBeanReference(Object bean, String beanName) {
        return postProcessAfterInitialization(bean, beanName);
    }

    @Override
    public final Object postProcessAfterInitialization(Object bean, String beanName) {
        if (!(bean instanceof AopInfrastructureBean)) {
            process(bean, beanName);
        }
        return bean;
    }

    /** Also a bean that another post-processor needs is proxied before this one is registered. */
    @Override
    public void afterSingletonsInstantiated() {
        beans().addBeanPostProcessor(this);
        for (String name : beans().getSingletonNames()) {
            Object bean = beans().getSingleton(name);
            // The product of a factory bean exists only once somebody uses it.
            if (bean instanceof FactoryBean<?> factory
                    && factory.isSingleton()
                    && beans().getDependentBeans(name).length > 0) {
                bean = beans().getBean(name);
            }
            if (bean != null && AopUtils.isAopProxy(bean)) {
                Object unused = postProcessAfterInitialization(bean, name);
            }
        }
    }
}
