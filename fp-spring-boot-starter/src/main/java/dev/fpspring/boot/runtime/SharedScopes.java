package dev.fpspring.boot.runtime;

import dev.fpspring.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.Scope;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.RequestScope;
import org.springframework.web.context.request.SessionScope;

/** Spring's request and session scopes expect one thread for each request. This makes a bean once, however many branches ask, and keeps it while they may. */
@Internal
public final class SharedScopes implements BeanFactoryPostProcessor {
    private static final String LOCKS = SharedScopes.class.getName();

    public SharedScopes() {}

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        replace(beans, WebApplicationContext.SCOPE_REQUEST, RequestScope.class, new SharedRequestScope());
        replace(beans, WebApplicationContext.SCOPE_SESSION, SessionScope.class, new SharedSessionScope());
    }

    private static void replace(ConfigurableListableBeanFactory beans, String name, Class<?> springs, Scope shared) {
        Scope known = beans.getRegisteredScope(name);
        if (known != null && known.getClass() == springs) {
            beans.registerScope(name, shared);
        }
    }

    private static final class SharedRequestScope extends RequestScope {
        @Override
        public Object get(String name, ObjectFactory<?> factory) {
            RequestAttributes request = RequestContextHolder.currentRequestAttributes();
            Object bean = request.getAttribute(name, getScope());
            if (bean != null) {
                return bean;
            }
            Lock lock = locksOf(request).byBean.computeIfAbsent(name, first -> new ReentrantLock());
            lock.lock();
            try {
                return super.get(name, factory);
            } finally {
                lock.unlock();
            }
        }

        @Override
        public void registerDestructionCallback(String name, Runnable callback) {
            RequestAttributes request = RequestContextHolder.currentRequestAttributes();
            super.registerDestructionCallback(name, () -> OutlivedRequest.destroyAtTheEnd(request, name, callback));
        }

        private Locks locksOf(RequestAttributes request) {
            synchronized (OutlivedRequest.shared(request)) {
                if (request.getAttribute(LOCKS, getScope()) instanceof Locks known) {
                    return known;
                }
                Locks locks = new Locks(new ConcurrentHashMap<>());
                request.setAttribute(LOCKS, locks, getScope());
                return locks;
            }
        }
    }

    /** One for each bean, since making one may wait for branches that make others. */
    private record Locks(Map<String, Lock> byBean) {}

    /** Spring locks the session, but two branches could each begin one. */
    private static final class SharedSessionScope extends SessionScope {
        @Override
        public Object get(String name, ObjectFactory<?> factory) {
            RequestAttributes request = RequestContextHolder.currentRequestAttributes();
            synchronized (OutlivedRequest.shared(request)) {
                Object unused = request.getSessionMutex();
            }
            return super.get(name, factory);
        }
    }
}
