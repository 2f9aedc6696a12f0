package dev.fpspring.boot.runtime;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** What a native image needs for {@link Detachment}. */
final class DetachmentHints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.reflection()
                .registerTypeIfPresent(loader, Detachment.SERVLET)
                .registerTypeIfPresent(loader, Detachment.SECURITY);
        if (ClassUtils.isPresent(Detachment.SERVLET, loader)) {
            hints.proxies().registerJdkProxy(HttpServletRequest.class).registerJdkProxy(HttpServletResponse.class);
        }
    }
}
