package dev.fpspring.data;

import dev.fpspring.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Why the library has interrupted a thread, for as long as that cancellation lasts. A {@link Result} made meanwhile holds
 * this cause in place of the {@code InterruptedException}, which would later pass for an interrupt from outside.
 */
@Internal
public final class SentInterrupts {
    private static final Map<Thread, Exception> CAUSES = new ConcurrentHashMap<>();

    private SentInterrupts() {}

    /** Call it before the interrupt. Of two runs that are nested on one thread, the first to be cancelled counts. */
    public static void begin(Thread thread, Exception cause) {
        CAUSES.putIfAbsent(thread, cause);
    }

    public static void end(Thread thread, Exception cause) {
        CAUSES.remove(thread, cause);
    }

    /** The cause, if {@code error} is an interrupt that the library sent to this thread. Otherwise {@code error}. */
    static Exception explained(Exception error) {
        return error instanceof InterruptedException ? CAUSES.getOrDefault(Thread.currentThread(), error) : error;
    }

    /** Whether {@code error} is an interrupt, or stands for one that this thread is under. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isInterrupt(Exception error) {
        return error instanceof InterruptedException || error == CAUSES.get(Thread.currentThread());
    }
}
