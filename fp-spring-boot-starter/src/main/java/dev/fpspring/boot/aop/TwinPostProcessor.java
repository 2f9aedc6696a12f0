package dev.fpspring.boot.aop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/**
 * Puts a {@link TwinAdvisor} first on each proxy that has a method with a wrapper. It never makes a proxy. As an
 * unordered {@link MergedBeanDefinitionPostProcessor}, it comes after the post-processors that add advice.
 */
final class TwinPostProcessor
        implements SmartInstantiationAwareBeanPostProcessor,
                MergedBeanDefinitionPostProcessor,
                BeanFactoryAware,
                SmartInitializingSingleton {

    private final Map<Class<?>, List<WrappedMethod>> methodsByClass = new ConcurrentHashMap<>();
    private final Set<Class<?>> dropNothing = ConcurrentHashMap.newKeySet();
    private final Queue<Advised> madeAtStartup = new ConcurrentLinkedQueue<>();
    private @Nullable ConfigurableBeanFactory beans;
    private volatile @Nullable List<AdviceAdapter> adapters;
    private volatile boolean started;

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = (ConfigurableBeanFactory) beans;
    }

    @Override
    public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> beanType, String beanName) {}

    /** In a circular reference, the proxy appears only here. */
    @Override
    public Object getEarlyBeanReference(Object bean, String beanName) {
        return postProcessAfterInitialization(bean, beanName);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        process(bean, beanName);
        return bean;
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        // Whatever was put in front meanwhile moves behind.
        for (Advised proxy = madeAtStartup.poll(); proxy != null; proxy = madeAtStartup.poll()) {
            if (!proxy.isFrozen()) {
                putFirst(proxy);
            }
        }
        // A bean that another post-processor needs is proxied before this one is registered.
        ConfigurableBeanFactory singletons = requireNonNull(beans);
        for (String name : singletons.getSingletonNames()) {
            Object bean = singletons.getSingleton(name);
            if (bean != null && AopUtils.isAopProxy(bean) && !(bean instanceof Advised proxy && isFollowed(proxy))) {
                process(bean, name);
            }
        }
    }

    private void process(Object bean, String beanName) {
        if (bean instanceof AopInfrastructureBean) {
            return;
        }
        Object layer = bean;
        while (layer instanceof Advised proxy) {
            follow(proxy, beanName);
            layer = AopProxyUtils.getSingletonTarget(proxy);
        }
        if (layer != null && AopUtils.isAopProxy(layer)) {
            UnsupportedAdvice.refuseOpaque(toFollow(layer, AopProxyUtils.ultimateTargetClass(layer)), beanName);
        } else if (layer != null && !dropNothing.contains(layer.getClass())) {
            DroppedReturns.refuseIn(ClassUtils.getUserClass(layer));
            dropNothing.add(layer.getClass());
        }
    }

    private void follow(Advised proxy, String beanName) {
        List<WrappedMethod> methods = new ArrayList<>();
        if (proxy.getTargetClass() != null) {
            methods.addAll(toFollow(proxy, proxy.getTargetClass()));
        }
        for (Class<?> proxied : proxy.getProxiedInterfaces()) {
            methods.addAll(toFollow(proxy, proxied));
        }
        for (WrappedMethod method : methods) {
            if (method.isDeclared()) {
                UnsupportedAdvice.refuseOn(proxy, method, beanName);
            }
        }
        if (!methods.isEmpty() && !proxy.isFrozen()) {
            putFirst(proxy);
            if (!started) {
                madeAtStartup.add(proxy);
            }
        }
    }

    /** Of the methods of {@code type} that a call to {@code proxy} can reach. */
    private List<WrappedMethod> toFollow(Object proxy, Class<?> type) {
        List<WrappedMethod> methods = new ArrayList<>();
        for (WrappedMethod method : methodsByClass.computeIfAbsent(type, TwinPostProcessor::overridableIn)) {
            if (Modifier.isPublic(method.method().getModifiers()) || !AopUtils.isJdkDynamicProxy(proxy)) {
                UnsupportedAdvice.refuseHidden(method, type);
                if (OutcomeAnnotations.follow(method, type)) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    private static List<WrappedMethod> overridableIn(Class<?> type) {
        List<WrappedMethod> methods = new ArrayList<>(0);
        try {
            for (Method method : WrappedMethod.candidatesIn(type)) {
                boolean overridable = (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
                WrappedMethod wrapped = overridable ? WrappedMethod.of(method, type) : null;
                if (wrapped != null) {
                    methods.add(wrapped);
                }
            }
        } catch (TypeNotPresentException missingClass) {
            // A library's bean may have an optional class that is absent as a type argument.
            return List.of();
        }
        return methods;
    }

    private static boolean isFollowed(Advised proxy) {
        return proxy.getAdvisorCount() > 0 && proxy.getAdvisors()[0] instanceof TwinAdvisor;
    }

    private void putFirst(Advised proxy) {
        if (!isFollowed(proxy)) {
            for (Advisor advisor : proxy.getAdvisors()) {
                if (advisor instanceof TwinAdvisor) {
                    proxy.removeAdvisor(advisor);
                }
            }
            proxy.addAdvisor(0, new TwinAdvisor(proxy, this::adapters));
        }
    }

    /** They are looked up at the first call, since a post-processor must not make beans early. */
    private List<AdviceAdapter> adapters() {
        List<AdviceAdapter> known = adapters;
        if (known == null) {
            known = requireNonNull(beans)
                    .getBeanProvider(AdviceAdapter.class)
                    .orderedStream()
                    .toList();
            adapters = known;
        }
        return known;
    }
}
