package dev.fpspring.boot.callback;

import dev.fpspring.Internal;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationListener;
import org.springframework.transaction.annotation.RestrictedTransactionalEventListenerFactory;
import org.springframework.transaction.event.TransactionalApplicationListenerMethodAdapter;

/** {@link EffectListeners} for {@code @TransactionalEventListener}. */
@Internal
public final class TransactionalEffectListeners extends EffectListeners {

    private final RestrictedTransactionalEventListenerFactory spring =
            new RestrictedTransactionalEventListenerFactory();

    TransactionalEffectListeners(ObjectProvider<Callbacks> callbacks) {
        super(callbacks);
    }

    @Override
    public int getOrder() {
        return spring.getOrder() - 1;
    }

    @Override
    public boolean supportsMethod(Method method) {
        return super.supportsMethod(method) && spring.supportsMethod(method);
    }

    @Override
    public ApplicationListener<?> createApplicationListener(String beanName, Class<?> type, Method method) {
        // Spring's factory refuses a propagation that would join the finished transaction.
        ApplicationListener<?> unused = spring.createApplicationListener(beanName, type, method);
        CallbackOpener opener = opener(type, method);
        return new TransactionalApplicationListenerMethodAdapter(beanName, type, method) {
            @Override
            protected @Nullable Object doInvoke(@Nullable Object... arguments) {
                return toEvent(opener, super.doInvoke(arguments));
            }
        };
    }
}
