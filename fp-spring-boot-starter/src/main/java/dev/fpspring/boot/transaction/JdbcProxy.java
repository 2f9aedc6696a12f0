package dev.fpspring.boot.transaction;

import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Run;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.util.ClassUtils;

/** Stands before one of a driver's objects, with all of its interfaces, and keeps the library's interrupts out of its calls. */
abstract class JdbcProxy<T> implements InvocationHandler {
    private static final ClassValue<Class<?>[]> INTERFACES = new ClassValue<>() {
        @Override
        protected Class<?>[] computeValue(Class<?> type) {
            Set<Class<?>> all = new LinkedHashSet<>(
                    ClassUtils.getAllInterfacesForClassAsSet(type, JdbcProxy.class.getClassLoader()));
            all.removeIf(each -> !Modifier.isPublic(each.getModifiers()) || each.isSealed());
            Stream.<Class<?>>of(
                            Connection.class,
                            CallableStatement.class,
                            PreparedStatement.class,
                            Statement.class,
                            ResultSet.class)
                    .filter(each -> each.isAssignableFrom(type))
                    .forEach(all::add);
            if (all.contains(Connection.class)) {
                all.add(ConnectionProxy.class);
            }
            return all.toArray(Class<?>[]::new);
        }
    };

    final T target;

    JdbcProxy(T target) {
        this.target = target;
    }

    final Object newProxy() {
        return Proxy.newProxyInstance(JdbcProxy.class.getClassLoader(), INTERFACES.get(target.getClass()), this);
    }

    abstract @Nullable Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable;

    @Override
    @SuppressWarnings("ReferenceEquality")
    public final @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
            throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        return method.getName().equals("equals") && arguments.length == 1 && arguments[0] == proxy
                ? true
                : call(proxy, method, arguments);
    }

    /** An interrupt closes the socket of a virtual thread, and the file of an embedded database. */
    final @Nullable Object pass(Method method, @Nullable Object[] arguments) throws Throwable {
        Run.Registration held = CurrentRun.withoutInterrupts();
        try (held) {
            return passInterruptibly(method, arguments);
        }
    }

    final @Nullable Object passInterruptibly(Method method, @Nullable Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
        }
    }
}
