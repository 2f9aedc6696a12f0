package dev.fpspring.boot.transaction;

import dev.fpspring.effect.CurrentRun;
import dev.fpspring.effect.Run;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLNonTransientException;
import java.sql.Statement;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stops its execution with {@link Statement#cancel()} when the region that runs it is cancelled, and starts none there. */
final class CancellableStatement extends JdbcProxy<Statement> {
    /** A statement that is about to end is left alone: cancelling costs a connection, and may cost the transaction. */
    private static final long FIRST_PAUSE_MILLIS = 10;

    /** A driver ignores a cancel that comes before it has sent the statement, so one is not enough. */
    private static final long PAUSE_MILLIS = 200;

    /** A short result is read to its end in a cancelled region: it may hold the keys of a write that has happened. */
    private static final int MAX_LATE_ROWS = 100;

    private final CancellableConnection connection;
    private final Object connectionProxy;

    /** Its rows may then be a part that looks like the whole. */
    private volatile boolean cancelSent;

    private CancellableStatement(Statement target, CancellableConnection connection, Object connectionProxy) {
        super(target);
        this.connection = connection;
        this.connectionProxy = connectionProxy;
    }

    static Object around(Statement statement, CancellableConnection connection, Object connectionProxy) {
        boolean ours =
                statement instanceof Proxy && Proxy.getInvocationHandler(statement) instanceof CancellableStatement;
        return ours ? statement : new CancellableStatement(statement, connection, connectionProxy).newProxy();
    }

    @Override
    @Nullable
    Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        String name = method.getName();
        if (name.startsWith("execute")) {
            refuseIfCancelled();
        }
        if (name.startsWith("execute") || name.equals("getGeneratedKeys")) {
            cancelSent = false;
        }
        Object value = name.startsWith("execute") || name.equals("getMoreResults")
                ? execute(this, method, arguments)
                : pass(method, arguments);
        if (method.getReturnType() == Connection.class) {
            return connectionProxy;
        }
        return method.getReturnType() == ResultSet.class && value instanceof ResultSet rows
                ? new Rows(rows, proxy).newProxy()
                : value;
    }

    private @Nullable Object execute(JdbcProxy<?> on, Method method, @Nullable Object[] arguments) throws Throwable {

        CountDownLatch returned = new CountDownLatch(1);
        Run.Registration held = CurrentRun.withoutInterrupts();
        Run.Registration hook = CurrentRun.onCancel(() -> cancelUntil(returned));
        try (held;
                hook) {
            try {
                return on.passInterruptibly(method, arguments);
            } finally {
                returned.countDown();
            }
        }
    }

    private static void refuseIfCancelled() throws SQLException {
        if (CurrentRun.cancellation() != null) {
            throw new SQLNonTransientException(
                    "The effect that runs this statement is cancelled. Clean up in ensuring or bracket, not in a finally block.",
                    "57014");
        }
    }

    private void cancelUntil(CountDownLatch returned) throws InterruptedException, SQLException {
        for (long pause = FIRST_PAUSE_MILLIS; !returned.await(pause, TimeUnit.MILLISECONDS); pause = PAUSE_MILLIS) {
            cancelSent = true;
            connection.beforeCancel();
            target.cancel();
        }
    }

    /** A cursor goes on with its statement in {@code next}. */
    private final class Rows extends JdbcProxy<ResultSet> {
        private final Object statementProxy;
        private int lateRows;

        Rows(ResultSet target, Object statementProxy) {
            super(target);
            this.statementProxy = statementProxy;
        }

        @Override
        @Nullable
        Object call(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
            if (!method.getName().equals("next")) {
                return method.getName().equals("getStatement") ? statementProxy : pass(method, arguments);
            }
            if (CurrentRun.cancellation() != null && (cancelSent || ++lateRows > MAX_LATE_ROWS)) {
                refuseIfCancelled();
            }
            return execute(this, method, arguments);
        }
    }
}
