package dev.fpspring.boot.transaction;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NativeDetector;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.SimpleConnectionHandle;
import org.springframework.jdbc.datasource.SmartDataSource;
import org.springframework.orm.jpa.EntityManagerFactoryInfo;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.ResourceTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reaches the statements of an effect's transaction, also where its data source is no bean or has no proxy. */
final class TransactionConnections {
    private static final String CONNECTION_HOLDER = "org.springframework.jdbc.datasource.ConnectionHolder";

    /** A native image cannot make the proxies. */
    static final boolean JDBC = !NativeDetector.inNativeImage()
            && ClassUtils.isPresent(CONNECTION_HOLDER, TransactionConnections.class.getClassLoader());

    private static final boolean JPA = ClassUtils.isPresent(
            SpringTransactionDetector.ENTITY_MANAGER_HOLDER, TransactionConnections.class.getClassLoader());

    private TransactionConnections() {}

    /** Whether {@link #makeCancellable} will succeed in a transaction of {@code manager}. */
    static boolean canReach(PlatformTransactionManager manager) {
        return JDBC
                && manager instanceof ResourceTransactionManager known
                && (Jdbc.canReplace(known.getResourceFactory()) || isProxiedJpa(known.getResourceFactory()));
    }

    /** Whether the statements of the thread's transaction can now be cancelled. It fetches no connection. */
    static boolean makeCancellable() {
        boolean reached = false;
        if (JDBC) {
            for (Map.Entry<Object, Object> resource :
                    TransactionSynchronizationManager.getResourceMap().entrySet()) {
                reached |= isProxiedJpa(resource.getKey()) || Jdbc.replace(resource.getKey(), resource.getValue());
            }
        }
        return reached;
    }

    private static boolean isProxiedJpa(Object factory) {
        return JPA
                && factory instanceof EntityManagerFactoryInfo jpa
                && CancellableDataSource.isOurs(jpa.getDataSource());
    }

    private static final class Jdbc {
        private static final @Nullable Method SETTER =
                ReflectionUtils.findMethod(ConnectionHolder.class, "setConnection", Connection.class);

        /** A smart data source closes any connection that it does not know. */
        static boolean canReplace(Object source) {
            return SETTER != null && source instanceof DataSource && !(source instanceof SmartDataSource);
        }

        @SuppressWarnings("ReferenceEquality")
        static boolean replace(Object source, Object resource) {
            if (!(resource instanceof ConnectionHolder holder
                    && holder.getConnectionHandle() instanceof SimpleConnectionHandle handle)) {
                return false;
            }
            Connection cancellable = CancellableConnection.around(handle.getConnection());
            if (cancellable == handle.getConnection()) {
                return true;
            }
            if (SETTER == null || !canReplace(source)) {
                return false;
            }
            ReflectionUtils.makeAccessible(SETTER);
            ReflectionUtils.invokeMethod(SETTER, holder, cancellable);
            return true;
        }
    }
}
