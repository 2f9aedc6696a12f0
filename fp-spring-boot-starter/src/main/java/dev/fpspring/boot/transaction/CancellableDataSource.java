package dev.fpspring.boot.transaction;

import dev.fpspring.effect.CurrentRun;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.Arrays;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopConfigException;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.InfrastructureProxy;
import org.springframework.util.ClassUtils;

/** The advice on a data source bean. Effects and transactions get a {@link CancellableConnection}; other code gets the pool's own. */
final class CancellableDataSource implements MethodInterceptor {
    private final DataSource target;

    private CancellableDataSource(DataSource target) {
        this.target = target;
    }

    /** A proxy that can be injected wherever {@code source} can or, if there can be none, {@code source} itself. */
    static Object around(DataSource source) {
        Class<?> type = source.getClass();
        boolean onlyInterfaces = Proxy.isProxyClass(type)
                || (Modifier.isPrivate(type.getModifiers()) && type.getSuperclass() == Object.class);
        if (isOurs(source) || !(onlyInterfaces || canExtend(ClassUtils.getUserClass(type)))) {
            return source;
        }
        ProxyFactory proxy = new ProxyFactory(source);
        proxy.setProxyTargetClass(!onlyInterfaces);
        proxy.addInterface(ProxiedResource.class);
        proxy.addAdvice(new CancellableDataSource(source));
        try {
            return proxy.getProxy();
        } catch (AopConfigException impossible) {
            LoggerFactory.getLogger(Transactions.class).debug("{} cannot be proxied", type, impossible);
            return source;
        }
    }

    static boolean isOurs(@Nullable Object source) {
        return source instanceof Advised proxy
                && Arrays.stream(proxy.getAdvisors())
                        .anyMatch(advisor -> advisor.getAdvice() instanceof CancellableDataSource);
    }

    /** A final method would run on the proxy's empty fields. */
    private static boolean canExtend(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && Arrays.stream(type.getMethods())
                        .noneMatch(method -> Modifier.isFinal(method.getModifiers())
                                && !Modifier.isStatic(method.getModifiers())
                                && method.getDeclaringClass() != Object.class);
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        if (InfrastructureProxy.class.isAssignableFrom(call.getMethod().getDeclaringClass())) {
            return target instanceof InfrastructureProxy own ? own.getWrappedObject() : target;
        }
        // A pool that is handed a connection, as to evict it, knows only its own.
        @Nullable Object[] arguments = call.getArguments();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = CancellableConnection.targetOf(arguments[i]);
        }
        Object value = call.proceed();
        return value instanceof Connection connection
                        && call.getMethod().getName().equals("getConnection")
                        && (CurrentRun.isCancellable() || ManagerListener.keepsConnections())
                ? CancellableConnection.around(connection)
                : value;
    }
}
