package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import dev.fpspring.twin.Units;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ApplicationListenerMethodAdapter;
import org.springframework.context.event.EventListenerFactory;
import org.springframework.core.Ordered;

/** Makes the listener for an {@code @EventListener} method that returns a wrapper. */
@Internal
public class EffectListeners implements EventListenerFactory, Ordered {

    private final ObjectProvider<Callbacks> callbacks;

    EffectListeners(ObjectProvider<Callbacks> callbacks) {
        this.callbacks = callbacks;
    }

    /** After the factory for transactional listeners, and before Spring's default one. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 1;
    }

    @Override
    public boolean supportsMethod(Method method) {
        return WrappedMethod.of(method, null) != null;
    }

    @Override
    public ApplicationListener<?> createApplicationListener(String beanName, Class<?> type, Method method) {
        CallbackOpener opener = opener(type, method);
        return new ApplicationListenerMethodAdapter(beanName, type, method) {
            @Override
            protected @Nullable Object doInvoke(@Nullable Object... arguments) {
                return toEvent(opener, super.doInvoke(arguments));
            }
        };
    }

    /** Only now is the bean's class known, which may bind the return type to something plain. */
    final CallbackOpener opener(Class<?> type, Method method) {
        WrappedMethod wrapped = WrappedMethod.of(method, type);
        return wrapped == null ? returned -> returned : callbacks.getObject().opener(wrapped, "the event listener");
    }

    /** Spring publishes what a listener returns. The value is published in its place, unless it is a unit. */
    static @Nullable Object toEvent(CallbackOpener opener, @Nullable Object returned) {
        try {
            return Units.orNull(opener.open(returned));
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception checked) {
            throw new UndeclaredThrowableException(checked, "An event listener failed");
        }
    }
}
