package dev.fpspring.boot.aop;

import dev.fpspring.Internal;
import dev.fpspring.twin.WrappedMethod;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;

/** Puts a {@link TwinAdvisor} first on each proxy that has a method with a wrapper. It never makes a proxy. */
@Internal
public final class TwinPostProcessor extends LastPostProcessor {
    private final Queue<Advised> madeAtStartup = new ConcurrentLinkedQueue<>();
    private volatile @Nullable List<AdviceAdapter> adapters;
    private volatile boolean started;

    TwinPostProcessor() {}

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
        // Whatever was put in front meanwhile moves behind.
        for (Advised proxy = madeAtStartup.poll(); proxy != null; proxy = madeAtStartup.poll()) {
            putFirst(proxy);
        }
        super.afterSingletonsInstantiated();
    }

    @Override
    protected void process(Object bean, String beanName) {
        for (Object layer = bean; layer instanceof Advised proxy; layer = AopProxyUtils.getSingletonTarget(proxy)) {
            if (hasMethodToFollow(proxy)) {
                putFirst(proxy);
                if (!started) {
                    madeAtStartup.add(proxy);
                }
            }
        }
    }

    private static boolean hasMethodToFollow(Advised proxy) {
        for (Class<?> type : ProxiedMethods.typesOf(proxy)) {
            for (WrappedMethod method : ProxiedMethods.of(proxy, type)) {
                if (OutcomeAnnotations.follow(method, type)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isFollowed(Advised proxy) {
        return proxy.getAdvisorCount() > 0 && proxy.getAdvisors()[0] instanceof TwinAdvisor;
    }

    private void putFirst(Advised proxy) {
        if (!proxy.isFrozen() && !isFollowed(proxy)) {
            for (Advisor advisor : proxy.getAdvisors()) {
                if (advisor instanceof TwinAdvisor) {
                    proxy.removeAdvisor(advisor);
                }
            }
            proxy.addAdvisor(0, new TwinAdvisor(proxy, this::adapters, this::followTarget));
        }
    }

    private void followTarget(Object target) {
        if (!(target instanceof Advised proxy && isFollowed(proxy))) {
            beans().getBean(TwinProxies.class).follow(target);
        }
    }

    /** They are looked up at the first call, since a post-processor must not make beans early. */
    List<AdviceAdapter> adapters() {
        List<AdviceAdapter> known = adapters;
        if (known == null) {
            known = beans().getBeanProvider(AdviceAdapter.class).orderedStream().toList();
            adapters = known;
        }
        return known;
    }
}
