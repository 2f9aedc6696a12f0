package dev.fpspring.observation;

import dev.fpspring.Internal;
import io.micrometer.observation.Observation;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/** One run of a {@code logEntryExit}: its two log records, its MDC entry and its observation. It stays on one thread. */
@Internal
public final class Operation {

    private static final String MDC_KEY = "fp.operation";
    private static final AtomicLong IDS = new AtomicLong();

    private final String name;
    private final Logger logger;
    private final Level level;
    private final int maxLength;
    private final Observation observation;
    private final Observation.Scope scope;

    /** Zero while the level is off. */
    private long id;

    private final long parentId;
    private long startNanos;
    private @Nullable String outerMdc;

    Operation(
            String name,
            @Nullable Operation parent,
            Logger logger,
            Level level,
            int maxLength,
            Observation observation) {
        this.name = name;
        this.parentId = parent == null ? 0 : parent.id != 0 ? parent.id : parent.parentId;
        this.logger = logger;
        this.level = level;
        this.maxLength = maxLength;
        this.observation = observation;
        this.scope = observation.openScope();
        if (logger.isEnabledForLevel(level)) {
            id = IDS.incrementAndGet();
            outerMdc = MDC.get(MDC_KEY);
            MDC.put(MDC_KEY, Long.toString(id));
            startNanos = System.nanoTime();
            StringBuilder line = new StringBuilder("[entering] ");
            describe(line).log(line.toString());
        }
    }

    String name() {
        return name;
    }

    /** Logs the end, restores the MDC and stops the observation. {@code error} is null for a success. */
    public void exit(Outcome outcome, @Nullable Throwable error) {
        try (scope) {
            if (observation.getContext() instanceof EffectObservationContext context) {
                context.setOutcome(outcome);
            }
            if (id != 0) {
                logExit(outcome, error);
            }
            if (error != null) {
                observation.error(error);
            }
        } finally {
            observation.stop();
        }
    }

    private void logExit(Outcome outcome, @Nullable Throwable error) {
        try {
            double millis = Math.round((System.nanoTime() - startNanos) / 1e4) / 100.0;
            StringBuilder line = new StringBuilder(error == null ? "[exiting ] " : "[throwing] ");
            LoggingEventBuilder event =
                    describe(line).addKeyValue("fp.duration_ms", millis).addKeyValue("fp.outcome", outcome.tag());
            line.append(" duration=").append(millis).append("ms");
            if (error != null) {
                String rendered = ValueRenderer.render(error, maxLength);
                event = event.addKeyValue("fp.error", rendered);
                line.append(" error=").append(rendered);
            }
            event.log(line.toString());
        } finally {
            if (outerMdc == null) {
                MDC.remove(MDC_KEY);
            } else {
                MDC.put(MDC_KEY, outerMdc);
            }
        }
    }

    /** Each fact goes into the line too, because Boot's console format prints no key-value pairs. */
    private LoggingEventBuilder describe(StringBuilder line) {
        String safeName = LogText.of(name, maxLength);
        line.append(safeName).append(" id=").append(id);
        LoggingEventBuilder event =
                logger.atLevel(level).addKeyValue("fp.name", safeName).addKeyValue("fp.id", id);
        if (parentId == 0) {
            return event;
        }
        line.append(" parent=").append(parentId);
        return event.addKeyValue("fp.parent", parentId);
    }
}
