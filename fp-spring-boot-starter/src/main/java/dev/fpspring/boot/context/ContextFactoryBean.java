package dev.fpspring.boot.context;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.core.ResolvableType;

/**
 * The bean of an {@link EffectContext}. It resolves nothing until the context is injected. It is public for the code
 * that ahead-of-time processing generates in the context's package.
 */
@Internal
public final class ContextFactoryBean<C> implements FactoryBean<C>, BeanFactoryAware, BeanNameAware {

    private final Class<C> type;
    private @Nullable ConfigurableBeanFactory beans;
    private String name = "";

    public ContextFactoryBean(Class<C> type) {
        this.type = type;
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = (ConfigurableBeanFactory) beans;
    }

    @Override
    public void setBeanName(String name) {
        this.name = name;
    }

    @Override
    public C getObject() {
        ConfigurableBeanFactory factory = requireNonNull(beans);
        ContextPlan plan =
                factory.getBean(ContextResolver.class).plan(ResolvableType.forClass(type), "the bean " + name);
        registerDependencies(factory, plan.description());
        return type.cast(plan.source().get());
    }

    /** So that a bean that holds the context is destroyed before the beans in it. */
    private void registerDependencies(ConfigurableBeanFactory factory, ContextDescription description) {
        description.beans().forEach(bean -> factory.registerDependentBean(bean, name));
        description.members().values().forEach(member -> registerDependencies(factory, member));
    }

    @Override
    public Class<C> getObjectType() {
        return type;
    }

    /** The resolver keeps the instance, and knows whether it may. */
    @Override
    public boolean isSingleton() {
        return false;
    }
}
