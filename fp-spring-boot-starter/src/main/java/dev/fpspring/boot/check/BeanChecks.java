package dev.fpspring.boot.check;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.LastPostProcessor;
import dev.fpspring.boot.aop.ProxiedMethods;
import dev.fpspring.twin.WrappedMethod;
import dev.fpspring.twin.WrappedType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Looks at each bean and its proxies for a wrapper that nobody would open, and stops the startup for it or warns. */
@Internal
public final class BeanChecks extends LastPostProcessor {
    private final Map<Class<?>, List<WrappedMethod>> methodsByClass = new ConcurrentHashMap<>();
    private final Set<Object> checked = ConcurrentHashMap.newKeySet();
    private final ConfigurableListableBeanFactory beans;
    private final AnnotationCheck annotations;

    BeanChecks(ConfigurableListableBeanFactory beans, Environment environment) {
        this.beans = beans;
        this.annotations = new AnnotationCheck(Binder.get(environment)
                .bind("fp.annotations.ignored", Bindable.setOf(String.class))
                .orElseGet(Set::of));
    }

    @Override
    protected void process(Object bean, String beanName) {
        List<Advisor> advisors = new ArrayList<>(0);
        List<Class<?>> types = new ArrayList<>(1);
        Object layer = bean;
        while (layer instanceof Advised proxy) {
            for (Class<?> type : ProxiedMethods.typesOf(proxy)) {
                checkAdvice(proxy, type, beanName);
                types.add(type);
            }
            advisors.addAll(List.of(proxy.getAdvisors()));
            layer = AopProxyUtils.getSingletonTarget(proxy);
        }
        if (layer != null && AopUtils.isAopProxy(layer)) {
            checkAdvice(layer, AopProxyUtils.ultimateTargetClass(layer), beanName);
        }
        if (layer != null) {
            types.add(ClassUtils.getUserClass(layer));
        }
        types.forEach(type -> checkCallers(type, beanName, advisors));
    }

    private void checkAdvice(Object proxy, Class<?> type, String beanName) {
        for (WrappedMethod method : ProxiedMethods.of(proxy, type)) {
            UnsupportedAdvice.refuse(proxy, method, type, beanName);
            ReactiveSecurity.refuse(method, type, beans);
        }
    }

    private void checkCallers(Class<?> type, String beanName, List<Advisor> advisors) {
        List<WrappedMethod> methods = methodsByClass.computeIfAbsent(type, BeanChecks::wrappedIn);
        List<Object> key = List.of(type, beanName);
        if (methods.isEmpty() || checked.contains(key)) {
            return;
        }
        for (WrappedMethod method : methods) {
            annotations.check(method, type, advisors);
            ListenerFactories.warnIfForeign(method, beans);
            if (beans.containsBeanDefinition(beanName)
                    && !beans.isFactoryBean(beanName)
                    && beans.getMergedBeanDefinition(beanName) instanceof AbstractBeanDefinition definition) {
                LifecycleMethods.check(method, definition);
            }
        }
        checked.add(key);
    }

    /** The methods whose type shows a wrapper. It sees every bean, so it reads generics only where there are some. */
    private static List<WrappedMethod> wrappedIn(Class<?> type) {
        Map<Method, WrappedMethod> methods = new LinkedHashMap<>(0);
        for (Method method : WrappedMethod.candidatesIn(type)) {
            try {
                WrappedMethod wrapped =
                        WrappedType.of(method, type).isPresent() ? WrappedMethod.of(method, type) : null;
                if (wrapped != null) {
                    methods.put(wrapped.method(), wrapped);
                }
            } catch (TypeNotPresentException missingClass) {
                // A library's bean may have an optional class that is absent as a type argument.
            }
        }
        return List.copyOf(methods.values());
    }
}
