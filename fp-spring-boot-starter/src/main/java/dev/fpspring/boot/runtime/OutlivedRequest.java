package dev.fpspring.boot.runtime;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Proxy;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * A request as an asynchronous run sees it. The server recycles a request that has ended, perhaps for another user, so
 * this passes calls on until then and refuses them afterwards. The end waits for a call that has begun.
 */
final class OutlivedRequest extends ServletRequestAttributes {
    private static final String ATTRIBUTE = OutlivedRequest.class.getName();

    private final ServletRequestAttributes live;
    private final Lifetime lifetime;

    private OutlivedRequest(ServletRequestAttributes live, Lifetime lifetime) {
        super(
                lifetime.guard(HttpServletRequest.class, live.getRequest()),
                live.getResponse() == null ? null : lifetime.guard(HttpServletResponse.class, live.getResponse()));
        this.live = live;
        this.lifetime = lifetime;
    }

    static RequestAttributes of(RequestAttributes attributes) {
        if (attributes instanceof OutlivedRequest || !(attributes instanceof ServletRequestAttributes live)) {
            return attributes;
        }
        synchronized (live) {
            Object known;
            try {
                known = live.getAttribute(ATTRIBUTE, SCOPE_REQUEST);
            } catch (IllegalStateException over) {
                return new OutlivedRequest(live, new Lifetime(true));
            }
            if (known instanceof OutlivedRequest outlived && outlived.live.equals(live)) {
                return outlived;
            }
            OutlivedRequest outlived = new OutlivedRequest(live, new Lifetime(false));
            live.setAttribute(ATTRIBUTE, outlived, SCOPE_REQUEST);
            if (!outlived.endsAsynchronously()) {
                live.registerDestructionCallback(
                        ATTRIBUTE + System.identityHashCode(outlived),
                        () -> {
                            if (!outlived.endsAsynchronously()) {
                                outlived.end();
                            }
                        },
                        SCOPE_REQUEST);
            }
            return outlived;
        }
    }

    /** The same object for all threads that work on one request. */
    static RequestAttributes shared(RequestAttributes attributes) {
        return attributes instanceof OutlivedRequest outlived ? outlived.live : attributes;
    }

    /** Destroys a bean of {@code request} now, or at the end of a request that goes on with an asynchronous run. */
    static void destroyAtTheEnd(RequestAttributes request, String name, Runnable destruction) {
        if (!(request instanceof OutlivedRequest)
                && request instanceof ServletRequestAttributes live
                && live.getRequest().getAttribute(ATTRIBUTE) instanceof OutlivedRequest outlived
                && live.getRequest().isAsyncStarted()) {
            outlived.registerDestructionCallback(name, destruction, SCOPE_REQUEST);
        } else {
            destruction.run();
        }
    }

    /** Spring's attributes end with the first dispatch, but a request whose handler returned a future goes on. */
    private boolean endsAsynchronously() {
        if (!live.getRequest().isAsyncStarted()) {
            return false;
        }
        live.getRequest().getAsyncContext().addListener(new AsyncListener() {
            @Override
            public void onComplete(AsyncEvent event) {
                end();
            }

            @Override
            public void onStartAsync(AsyncEvent event) {
                event.getAsyncContext().addListener(this);
            }

            @Override
            public void onTimeout(AsyncEvent event) {}

            @Override
            public void onError(AsyncEvent event) {}
        });
        return true;
    }

    /** The session outlives the request, and the superclass remembers the one that it last saw. */
    private void end() {
        // A bean may ask for its request while it is destroyed, and the server's thread has none bound.
        RequestAttributes own = RequestContextHolder.getRequestAttributes();
        RequestContextHolder.setRequestAttributes(this);
        try {
            HttpSession unused = getSession(false);
            requestCompleted();
        } finally {
            RequestContextHolder.setRequestAttributes(own);
            lifetime.end();
        }
    }

    @Override
    public @Nullable Object getAttribute(String name, int scope) {
        return scope == SCOPE_REQUEST
                ? lifetime.during(() -> super.getAttribute(name, scope))
                : super.getAttribute(name, scope);
    }

    @Override
    public void setAttribute(String name, Object value, int scope) {
        if (scope == SCOPE_REQUEST) {
            lifetime.during(() -> {
                super.setAttribute(name, value, scope);
                return null;
            });
        } else {
            super.setAttribute(name, value, scope);
        }
    }

    private static final class Lifetime {
        private final ReentrantLock lock = new ReentrantLock();
        private boolean over;

        Lifetime(boolean over) {
            this.over = over;
        }

        void end() {
            lock.lock();
            try {
                over = true;
            } finally {
                lock.unlock();
            }
        }

        @CanIgnoreReturnValue
        <E extends Throwable> @Nullable Object during(Call<E> call) throws E {
            lock.lock();
            try {
                if (over) {
                    throw new IllegalStateException(
                            "The request that started this asynchronous run has ended. Read what the run needs from it before runAsync, and pass that in.");
                }
                return call.call();
            } finally {
                lock.unlock();
            }
        }

        <T> T guard(Class<T> type, T target) {
            return type.cast(Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "equals" -> proxy == arguments[0];
                        case "hashCode" -> System.identityHashCode(proxy);
                        case "toString" -> "The " + type.getSimpleName() + " of an asynchronous run";
                        default -> during(() -> AopUtils.invokeJoinpointUsingReflection(target, method, arguments));
                    }));
        }
    }

    private interface Call<E extends Throwable> {
        @Nullable
        Object call() throws E;
    }
}
