package dev.fpspring.boot.check;

import dev.fpspring.Internal;
import dev.fpspring.boot.aop.LastPostProcessor;
import dev.fpspring.boot.aop.ProxiedMethods;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Looks at each bean and its proxies for a wrapper that nobody would open, and stops the startup for it. */
@Internal
public final class BeanChecks extends LastPostProcessor {
    private final Set<Class<?>> dropNothing = ConcurrentHashMap.newKeySet();

    BeanChecks() {}

    @Override
    protected void process(Object bean, String beanName) {
        Object layer = bean;
        while (layer instanceof Advised proxy) {
            for (Class<?> type : ProxiedMethods.typesOf(proxy)) {
                UnsupportedAdvice.refuse(proxy, type, beanName);
            }
            layer = AopProxyUtils.getSingletonTarget(proxy);
        }
        if (layer != null && AopUtils.isAopProxy(layer)) {
            UnsupportedAdvice.refuse(layer, AopProxyUtils.ultimateTargetClass(layer), beanName);
        } else if (layer != null && !dropNothing.contains(layer.getClass())) {
            Class<?> type = ClassUtils.getUserClass(layer);
            for (Method method : WrappedMethod.candidatesIn(type)) {
                DroppedReturns.refuse(method, type);
                ListenerFactories.warnIfForeign(method, type, beans());
            }
            dropNothing.add(layer.getClass());
        }
    }
}
