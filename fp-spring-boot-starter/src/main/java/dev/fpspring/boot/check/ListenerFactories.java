package dev.fpspring.boot.check;

import dev.fpspring.boot.callback.EffectListeners;
import dev.fpspring.twin.WrappedMethod;
import java.lang.reflect.Method;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.EventListenerFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** Spring gives an event listener to the first factory that takes it. One that stands before ours may drop the wrapper. */
final class ListenerFactories {
    private static final Logger LOGGER = LoggerFactory.getLogger(BeanChecks.class);

    private ListenerFactories() {}

    static void warnIfForeign(WrappedMethod wrapped, BeanFactory beans) {
        Method method = wrapped.method();
        if (AnnotatedElementUtils.hasAnnotation(method, EventListener.class)) {
            beans.getBeanProvider(EventListenerFactory.class)
                    .orderedStream()
                    .filter(factory -> factory.supportsMethod(method))
                    .findFirst()
                    .filter(factory -> !(factory instanceof EffectListeners))
                    .ifPresent(factory -> LOGGER.warn(wrapped.complaint(
                            "its listener is made by " + factory.getClass().getName() + ", which may drop it unopened",
                            "Return void, and call getOrThrow() on the result or the run.")));
        }
    }
}
