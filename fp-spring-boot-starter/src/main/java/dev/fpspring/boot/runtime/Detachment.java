package dev.fpspring.boot.runtime;

import dev.fpspring.Internal;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Gives an asynchronous run its own locale, user and view of the request, because the caller's end before it may. */
@Internal
public final class Detachment implements UnaryOperator<Runnable> {
    static final String SERVLET = "jakarta.servlet.ServletRequest";
    static final String SECURITY = "org.springframework.security.core.context.SecurityContextHolder";

    private static final boolean HAS_SERVLET = ClassUtils.isPresent(SERVLET, Detachment.class.getClassLoader());
    private static final boolean HAS_SECURITY = ClassUtils.isPresent(SECURITY, Detachment.class.getClassLoader());

    public Detachment() {}

    @Override
    public Runnable apply(Runnable run) {
        Runnable task = HAS_SECURITY ? User.carry(run) : run;
        LocaleContext locale = fixed(LocaleContextHolder.getLocaleContext());
        RequestAttributes live = RequestContextHolder.getRequestAttributes();
        RequestAttributes request = HAS_SERVLET && live != null ? OutlivedRequest.of(live) : live;
        return () -> {
            LocaleContext ownLocale = LocaleContextHolder.getLocaleContext();
            RequestAttributes ownRequest = RequestContextHolder.getRequestAttributes();
            LocaleContextHolder.setLocaleContext(locale);
            RequestContextHolder.setRequestAttributes(request);
            try {
                task.run();
            } finally {
                RequestContextHolder.setRequestAttributes(ownRequest);
                LocaleContextHolder.setLocaleContext(ownLocale);
            }
        };
    }

    /** Spring's asks the request each time. */
    private static @Nullable LocaleContext fixed(@Nullable LocaleContext live) {
        return live == null
                ? null
                : new SimpleTimeZoneAwareLocaleContext(
                        live.getLocale(),
                        live instanceof TimeZoneAwareLocaleContext zoned ? zoned.getTimeZone() : null);
    }

    /** A logout empties the security context that the session shares with its requests, so the run gets a copy. */
    private static final class User {
        static Runnable carry(Runnable run) {
            SecurityContext shared = SecurityContextHolder.getContext();
            Authentication user = shared.getAuthentication();
            if (user == null || shared.getClass() != SecurityContextImpl.class) {
                return run;
            }
            return new DelegatingSecurityContextRunnable(run, new SecurityContextImpl(user));
        }
    }
}
