package dev.fpspring.web.client;

import dev.fpspring.effect.Run;
import org.jspecify.annotations.Nullable;

/** Tells an HTTP library that an effect is sending, whose schedule alone decides what is sent again. */
final class OwnRetries {
    private static final ThreadLocal<@Nullable Boolean> SENDING = new ThreadLocal<>();

    private OwnRetries() {}

    static boolean apply() {
        return SENDING.get() != null;
    }

    static Run.Registration begin() {
        Boolean outer = SENDING.get();
        SENDING.set(true);
        return () -> SENDING.set(outer);
    }
}
