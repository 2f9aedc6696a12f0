package dev.fpspring.web.reactive;

import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.util.ClassUtils;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/** Moves values between Reactor's context and the thread-locals of a run, with context-propagation if it is there. */
final class ReactorContexts {

    private static final ClassLoader LOADER = ReactorContexts.class.getClassLoader();
    private static final boolean PROPAGATION = ClassUtils.isPresent("io.micrometer.context.ContextSnapshot", LOADER);
    private static final boolean SECURITY =
            ClassUtils.isPresent("org.springframework.security.core.context.SecurityContext", LOADER);

    private ReactorContexts() {}

    /** Reactor holds a security context that is yet to be loaded, and a thread-local needs the loaded one. */
    static Mono<ContextView> withSecurity(ContextView context) {
        return SECURITY ? Security.loaded(context) : Mono.just(context);
    }

    static <A extends @Nullable Object> A callIn(ContextView context, Callable<A> work) throws Exception {
        return PROPAGATION ? ThreadLocals.callIn(context, work) : work.call();
    }

    /** This thread's values, on top of the context of the subscriber that started the run. */
    static ContextView capture(@Nullable ContextView outer) {
        Context context = outer == null ? Context.empty() : Context.of(outer);
        Context captured = PROPAGATION ? ThreadLocals.addTo(context) : context;
        return SECURITY ? Security.offered(captured) : captured;
    }

    private static final class ThreadLocals {

        private static final ContextSnapshotFactory SNAPSHOTS =
                ContextSnapshotFactory.builder().build();

        static <A extends @Nullable Object> A callIn(ContextView context, Callable<A> work) throws Exception {
            ContextSnapshot.Scope scope = SNAPSHOTS.setThreadLocalsFrom(context);
            try (scope) {
                return work.call();
            }
        }

        static Context addTo(Context context) {
            return SNAPSHOTS.captureAll().updateContext(context);
        }
    }

    private static final class Security {

        /** The key of Spring Security's own accessor for {@code SecurityContextHolder}. */
        private static final String KEY = SecurityContext.class.getName();

        static Mono<ContextView> loaded(ContextView context) {
            if (!context.hasKey(SecurityContext.class)) {
                return Mono.just(context);
            }
            return ReactiveSecurityContextHolder.getContext()
                    .<ContextView>map(security -> Context.of(context).put(KEY, security))
                    .defaultIfEmpty(context);
        }

        static Context offered(Context context) {
            return context.<SecurityContext>getOrEmpty(KEY)
                    .map(security ->
                            context.putAll(ReactiveSecurityContextHolder.withSecurityContext(Mono.just(security))
                                    .readOnly()))
                    .orElse(context);
        }
    }
}
