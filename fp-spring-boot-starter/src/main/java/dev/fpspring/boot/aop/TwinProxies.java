package dev.fpspring.boot.aop;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ObjectProvider;

/**
 * Makes the advice of a proxy that is no bean treat a wrapper as its plain twin. Proxies that are beans need no call. In a
 * Boot application it is a bean.
 */
public final class TwinProxies {
    private final ObjectProvider<LastPostProcessor> postProcessors;

    TwinProxies(ObjectProvider<LastPostProcessor> postProcessors) {
        this.postProcessors = postProcessors;
    }

    /**
     * Call it once the advice has been added.
     *
     * @param proxy a proxy of Spring's, or the {@code ProxyFactory} of one that will be opaque or frozen
     * @return {@code proxy}
     * @throws IllegalStateException for what would stop the startup on a bean
     */
    @CanIgnoreReturnValue
    public <T> T follow(T proxy) {
        if (!(proxy instanceof Advised) && !AopUtils.isAopProxy(proxy)) {
            throw new IllegalArgumentException(
                    proxy.getClass().getName() + " is neither a proxy of Spring's nor a ProxyFactory");
        }
        postProcessors.forEach(
                processor -> processor.process(proxy, proxy.getClass().getName()));
        return proxy;
    }
}
