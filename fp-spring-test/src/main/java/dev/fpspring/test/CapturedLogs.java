package dev.fpspring.test;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.observation.Telemetry;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Collects what {@code logEntryExit} and {@code tapSLog} log, at every level and from parallel branches too. It needs no
 * logging backend and changes no global state, so tests that use it can run side by side.
 */
public final class CapturedLogs {

    private final Queue<LogEvent> events = new ConcurrentLinkedQueue<>();
    private final Logger logger = new CapturingLogger(events::add);

    private CapturedLogs() {}

    public static CapturedLogs create() {
        return new CapturedLogs();
    }

    /** For {@code Effect.withLogger} or {@code Telemetry.withLogger}. {@link EffectAssert#loggingTo} does that for you. */
    public Logger logger() {
        return logger;
    }

    /** Captures the {@code Result.tapSLog} calls that {@code work} makes on this thread, and gives what it returns. */
    @CanIgnoreReturnValue
    public <A extends @Nullable Object> A during(Supplier<A> work) {
        Telemetry.Scope scope = Telemetry.current().withLogger(logger).openScope();
        try (scope) {
            return work.get();
        }
    }

    /** All so far, in order. */
    public List<LogEvent> events() {
        return List.copyOf(events);
    }

    public List<LogEvent> events(LogEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).toList();
    }

    @Override
    public String toString() {
        return events.toString();
    }
}
