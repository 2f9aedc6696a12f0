package dev.fpspring.boot.aop;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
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
                SmartInitializingSingleton {

    private final Supplier<List<AdviceAdapter>> adapters;
    private final Map<Class<?>, List<Method>> wrappedMethods = new ConcurrentHashMap<>();
    private final Queue<Advised> madeAtStartup = new ConcurrentLinkedQueue<>();
    private volatile boolean started;

    TwinPostProcessor(Supplier<List<AdviceAdapter>> adapters) {
        this.adapters = adapters;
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
        if (bean instanceof AopInfrastructureBean) {
            return bean;
        }
        Object layer = bean;
        while (layer instanceof Advised proxy) {
            follow(proxy, beanName);
            layer = AopProxyUtils.getSingletonTarget(proxy);
        }
        if (layer != null && AopUtils.isAopProxy(layer)) {
            Unsupported.refuseOpaque(methodsIn(AopProxyUtils.ultimateTargetClass(layer)), beanName);
        } else if (layer != null) {
            Unsupported.refuseDropped(methodsIn(ClassUtils.getUserClass(layer)));
        }
        return bean;
    }

    /** Whatever was put in front meanwhile moves behind. */
    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        for (Advised proxy = madeAtStartup.poll(); proxy != null; proxy = madeAtStartup.poll()) {
            if (!proxy.isFrozen()) {
                putFirst(proxy);
            }
        }
    }

    private void follow(Advised proxy, String beanName) {
        List<Method> methods = new ArrayList<>();
        if (proxy.getTargetClass() != null) {
            methods.addAll(methodsIn(proxy.getTargetClass()));
        }
        for (Class<?> proxied : proxy.getProxiedInterfaces()) {
            methods.addAll(methodsIn(proxied));
        }
        if (methods.isEmpty()) {
            return;
        }
        Unsupported.refuseAdvice(proxy, methods, beanName);
        if (!proxy.isFrozen()) {
            putFirst(proxy);
            if (!started) {
                madeAtStartup.add(proxy);
            }
        }
    }

    private void putFirst(Advised proxy) {
        Advisor[] advisors = proxy.getAdvisors();
        if (advisors.length > 0 && advisors[0] instanceof TwinAdvisor) {
            return;
        }
        Arrays.stream(advisors).filter(TwinAdvisor.class::isInstance).forEach(proxy::removeAdvisor);
        proxy.addAdvisor(0, new TwinAdvisor(proxy, adapters));
    }

    private List<Method> methodsIn(Class<?> type) {
        if (type.getName().startsWith("org.springframework.") || type.getName().startsWith("java.")) {
            return List.of();
        }
        return wrappedMethods.computeIfAbsent(type, WrappedMethod::allIn);
    }
}
