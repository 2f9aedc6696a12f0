package dev.fpspring.boot.transaction;

import dev.fpspring.function.CheckedRunnable;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Cancels whatever the connections of the thread's transaction are executing. JDBC can cancel only a statement that one
 * holds, so this needs the driver's own API; it knows PostgreSQL's. Other drivers are left to {@link TimeLimits}.
 */
final class RunningStatements {

    static final String CONNECTION_HOLDER = "org.springframework.jdbc.datasource.ConnectionHolder";
    static final String CONNECTION = "org.postgresql.core.BaseConnection";
    static final String GET_EXECUTOR = "getQueryExecutor";
    static final String SEND_CANCEL = "sendQueryCancel";

    private static final @Nullable Driver POSTGRESQL = Driver.postgresql();

    private RunningStatements() {}

    /** Loads the class, so that a driver that has changed is reported at startup. */
    static void checkDriver() {}

    /**
     * Null if there is nothing that it could cancel.
     *
     * @param fetchLazy whether to fetch a connection that a lazy data source has not fetched yet
     */
    static @Nullable CheckedRunnable canceller(boolean fetchLazy) {
        if (POSTGRESQL == null || !TransactionSynchronizationManager.isActualTransactionActive()) {
            return null;
        }
        Driver driver = POSTGRESQL;
        List<Object> executors = new ArrayList<>(1);
        for (Object resource :
                TransactionSynchronizationManager.getResourceMap().values()) {
            if (resource instanceof ConnectionHolder holder && holder.getConnectionHandle() != null) {
                Connection connection = holder.getConnection();
                if (fetchLazy || !(connection instanceof ConnectionProxy)) {
                    driver.executorOf(connection).ifPresent(executors::add);
                }
            }
        }
        return executors.isEmpty() ? null : () -> executors.forEach(driver::cancel);
    }

    /**
     * It goes by the query executor because the connection refuses to cancel once it is closed, and an interrupt closes
     * it on a virtual thread, while the server goes on with the query and keeps its locks.
     */
    private record Driver(Class<?> connectionType, Method getExecutor, Method sendCancel) {

        static @Nullable Driver postgresql() {
            ClassLoader loader = RunningStatements.class.getClassLoader();
            try {
                Class.forName(CONNECTION_HOLDER, false, loader);
                Class<?> connectionType = Class.forName(CONNECTION, false, loader);
                Method getExecutor = connectionType.getMethod(GET_EXECUTOR);
                return new Driver(
                        connectionType, getExecutor, getExecutor.getReturnType().getMethod(SEND_CANCEL));
            } catch (ReflectiveOperationException absent) {
                if (ClassUtils.isPresent(CONNECTION_HOLDER, loader)
                        && ClassUtils.isPresent("org.postgresql.Driver", loader)) {
                    LoggerFactory.getLogger(Transactions.class)
                            .warn(
                                    "This version of the PostgreSQL driver cannot be told to cancel a statement, so a timeout waits for the query timeout. Use the version that Spring Boot manages.",
                                    absent);
                }
                return null;
            }
        }

        Optional<Object> executorOf(Connection connection) {
            try {
                return connection.isWrapperFor(connectionType)
                        ? Optional.ofNullable(
                                ReflectionUtils.invokeMethod(getExecutor, connection.unwrap(connectionType)))
                        : Optional.empty();
            } catch (SQLException unusable) {
                // The transaction's first statement will report what is wrong with the connection.
                return Optional.empty();
            }
        }

        void cancel(Object executor) {
            ReflectionUtils.invokeMethod(sendCancel, executor);
        }
    }
}
