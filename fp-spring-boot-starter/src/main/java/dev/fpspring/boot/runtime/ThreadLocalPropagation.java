package dev.fpspring.boot.runtime;

import dev.fpspring.Internal;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import io.micrometer.context.ThreadLocalAccessor;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import org.springframework.web.context.request.RequestAttributesThreadLocalAccessor;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Carries to a branch what Micrometer's global registry knows, such as the security context, and the locale and the
 * request. It works on a copy of that registry, so that Reactor and {@code @Async} propagate no more than before.
 */
@Internal
public final class ThreadLocalPropagation implements UnaryOperator<Runnable> {

    private volatile @Nullable Copy copy;

    public ThreadLocalPropagation() {}

    @Override
    public Runnable apply(Runnable task) {
        List<ThreadLocalAccessor<?>> global = ContextRegistry.getInstance().getThreadLocalAccessors();
        Copy current = copy;
        if (current == null || !current.global().equals(global)) {
            current = Copy.of(List.copyOf(global));
            copy = current;
        }
        // A request parses its locale when first asked, and a second thread that asks meanwhile gets the default.
        Locale unused = LocaleContextHolder.getLocale();
        ContextSnapshot snapshot = current.snapshots().captureAll();
        return snapshot.wrap(task);
    }

    private record Copy(List<ThreadLocalAccessor<?>> global, ContextSnapshotFactory snapshots) {

        static Copy of(List<ThreadLocalAccessor<?>> global) {
            ContextRegistry registry = new ContextRegistry();
            global.forEach(registry::registerThreadLocalAccessor);
            // The runner itself carries the observation.
            registry.removeThreadLocalAccessor(ObservationThreadLocalAccessor.KEY);
            registry.registerThreadLocalAccessor(new LocaleContextThreadLocalAccessor());
            // Spring's accessor hands over a copy, and a request-scoped bean created through that is never destroyed.
            registry.registerThreadLocalAccessor(
                    RequestAttributesThreadLocalAccessor.KEY,
                    RequestContextHolder::getRequestAttributes,
                    RequestContextHolder::setRequestAttributes,
                    RequestContextHolder::resetRequestAttributes);
            return new Copy(
                    global,
                    ContextSnapshotFactory.builder()
                            .contextRegistry(registry)
                            .clearMissing(true)
                            .build());
        }
    }
}
