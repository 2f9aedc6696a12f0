package dev.fpspring.boot.transaction;

import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Run;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.sql.Savepoint;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionProxy;

/** Gives a {@link CancellableStatement} to code that can be cancelled, and the driver's own to all other. */
final class CancellableConnection extends JdbcProxy<Connection> {
    private volatile boolean cancelSent;

    private CancellableConnection(Connection target) {
        super(target);
    }

    static Connection around(Connection connection) {
        return handlerOf(connection) != null
                ? connection
                : (Connection) new CancellableConnection(connection).newProxy();
    }

    static @Nullable Object targetOf(@Nullable Object value) {
        CancellableConnection ours = handlerOf(value);
        return ours == null ? value : ours.target;
    }

    private static @Nullable CancellableConnection handlerOf(@Nullable Object value) {
        return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof CancellableConnection ours
                ? ours
                : null;
    }

    void beforeCancel() {
        cancelSent = true;
    }

    @Override
    @Nullable
    Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        boolean lazy = target instanceof ConnectionProxy;
        if (method.getDeclaringClass() == ConnectionProxy.class && !lazy) {
            return target;
        }
        if (Statement.class.isAssignableFrom(method.getReturnType())) {
            // A lazy connection may wait for its pool here, and that wait must stay interruptible.
            Object made = lazy ? passInterruptibly(method, arguments) : pass(method, arguments);
            return made instanceof Statement statement && CurrentRun.isCancellable()
                    ? CancellableStatement.around(statement, this, proxy)
                    : made;
        }
        if (cancelSent && method.getName().equals("commit")) {
            requireIntactTransaction();
        }
        return pass(method, arguments);
    }

    /** PostgreSQL gives a transaction up with a cancelled statement, and then answers a commit by rolling back in silence. */
    private void requireIntactTransaction() throws SQLException {
        cancelSent = false;
        Run.Registration held = CurrentRun.withoutInterrupts();
        try (held) {
            Savepoint unused = target.setSavepoint();
        } catch (SQLException refused) {
            if ("25P02".equals(refused.getSQLState())) {
                target.rollback();
                throw new SQLTransactionRollbackException(
                        "The database gave this transaction up when a statement in it was cancelled. To go on after a timeout, put a transaction with Propagation.NESTED between the timeout and its statement.",
                        "40000",
                        refused);
            }
        }
    }
}
