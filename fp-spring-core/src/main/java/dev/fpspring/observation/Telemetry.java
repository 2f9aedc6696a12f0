package dev.fpspring.observation;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.fpspring.Internal;
import dev.fpspring.function.CheckedFunction;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Where the logs, observations and counts of a run go. Immutable. The starter builds one from the application's beans;
 * without Spring, hand one to {@code EffectRunner.builder()}.
 */
public final class Telemetry {

    private static final EffectObservationConvention DEFAULT_CONVENTION = new DefaultEffectObservationConvention();
    private static final Logger RETRIES = LoggerFactory.getLogger("dev.fpspring.effect.retry");
    private static final Logger SAGAS = LoggerFactory.getLogger("dev.fpspring.effect.saga");
    private static final Telemetry LOGS_ONLY = builder().build();
    private static final ThreadLocal<@Nullable Telemetry> CURRENT = new ThreadLocal<>();

    private final Sinks sinks;
    private final Logger logger;

    private Telemetry(Sinks sinks, Logger logger) {
        this.sinks = sinks;
        this.logger = logger;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Logs to the logger {@code dev.fpspring.effect} and measures nothing. */
    public static Telemetry logsOnly() {
        return LOGS_ONLY;
    }

    /** The telemetry of this thread's open scope, or {@link #logsOnly()}. {@code Result.tapSLog} reports to it. */
    public static Telemetry current() {
        Telemetry current = CURRENT.get();
        return current == null ? LOGS_ONLY : current;
    }

    /** Makes this the {@link #current()} one until the scope is closed, on the same thread. */
    @SuppressWarnings("ThreadLocalUsage")
    public Scope openScope() {
        Telemetry outer = CURRENT.get();
        CURRENT.set(this);
        // Null holds on to no class loader, and keeping the entry is much cheaper than removing it.
        return () -> CURRENT.set(outer);
    }

    public Logger logger() {
        return logger;
    }

    public ObservationRegistry observationRegistry() {
        return sinks.registry();
    }

    /** The same meters, with another logger. */
    public Telemetry withLogger(Logger logger) {
        return new Telemetry(sinks, requireNonNull(logger, "logger"));
    }

    /** Starts a {@code logEntryExit}. Null if nothing would see it; otherwise the caller must exit it. */
    @Internal
    public @Nullable Operation enter(String name, @Nullable Operation parent, Logger logger, Level level) {
        boolean observed = !sinks.registry().isNoop();
        if (!observed && sinks.counters() == null && !logger.isEnabledForLevel(level)) {
            return null;
        }
        Observation observation = observed
                ? Observation.start(
                        sinks.convention(),
                        DEFAULT_CONVENTION,
                        () -> new EffectObservationContext(sinks.names().admit(name)),
                        sinks.registry())
                : Observation.NOOP;
        return new Operation(name, parent, logger, level, sinks.maxValueLength(), observation);
    }

    /** Reports a {@code tapSLog} of a value or an error. {@code projection} is called only if the level is on. */
    @Internal
    public <A extends @Nullable Object> void tap(
            String message, Level level, Outcome outcome, A subject, CheckedFunction<? super A, ?> projection) {
        EffectCounters counters = sinks.counters();
        if (counters != null) {
            counters.tap(sinks.messages().admit(message).name(), outcome);
        }
        if (logger.isEnabledForLevel(level)) {
            logTap(LogText.of(message, sinks.maxValueLength()), level, outcome, render(subject, projection));
        }
    }

    /** Counts a retry inside {@code operation}. */
    @Internal
    public void retry(@Nullable Operation operation) {
        EffectCounters counters = sinks.counters();
        if (counters != null) {
            counters.retry(nameOf(operation));
        }
    }

    /** Reports an undo of a saga inside {@code operation} that failed. */
    @Internal
    public void undoFailed(@Nullable Operation operation, Throwable error) {
        String name = nameOf(operation);
        SAGAS.error(
                "A step of a saga could not be undone, so its work still stands (operation: {})",
                LogText.of(name, sinks.maxValueLength()),
                error);
        EffectCounters counters = sinks.counters();
        if (counters != null) {
            counters.undoFailed(name);
        }
    }

    private String nameOf(@Nullable Operation operation) {
        return operation == null
                ? KeyValue.NONE_VALUE
                : sinks.names().admit(operation.name()).name();
    }

    /** A retry's failure is its last. This keeps the first ones, which often say more. */
    @Internal
    public void gaveUp(long attempts, List<Exception> earlier, Exception last) {
        if (RETRIES.isWarnEnabled()) {
            RETRIES.warn(
                    "A retry gave up after {} attempts, with {}. The first {} failed with: {}",
                    attempts,
                    describe(last),
                    earlier.size(),
                    earlier.stream().map(this::describe).collect(Collectors.joining("; ")));
        }
    }

    private String describe(Exception error) {
        return ValueRenderer.render(error, sinks.maxValueLength());
    }

    /** Counts a parallel operator that stayed on its thread. */
    @Internal
    public void confined(String reason) {
        EffectCounters counters = sinks.counters();
        if (counters != null) {
            counters.confined(reason);
        }
    }

    /** True once for each line of code. */
    @Internal
    public boolean isFirstWarningAt(StackTraceElement place) {
        return sinks.warned().add(place);
    }

    private void logTap(String message, Level level, Outcome outcome, String rendered) {
        String key = outcome == Outcome.SUCCESS ? "value" : "error";
        logger.atLevel(level)
                .addKeyValue("fp.message", message)
                .addKeyValue("fp.outcome", outcome.tag())
                .addKeyValue("fp." + key, rendered)
                .log(message + " " + key + "=" + rendered);
    }

    private <A extends @Nullable Object> String render(A subject, CheckedFunction<? super A, ?> projection) {
        try {
            return ValueRenderer.render(projection.apply(subject), sinks.maxValueLength());
        } catch (Exception fault) {
            return ValueRenderer.describeFault(fault);
        }
    }

    /** Ends an {@link #openScope()}. */
    public interface Scope extends AutoCloseable {

        @Override
        void close();
    }

    private record Sinks(
            ObservationRegistry registry,
            @Nullable EffectObservationConvention convention,
            @Nullable EffectCounters counters,
            NameLimit names,
            NameLimit messages,
            Set<StackTraceElement> warned,
            int maxValueLength) {}

    /** Starts from {@link #logsOnly()}. */
    public static final class Builder {

        private ObservationRegistry registry = ObservationRegistry.NOOP;
        private @Nullable EffectObservationConvention convention;
        private @Nullable EffectCounters counters;
        private int maxNames = 1000;
        private int maxValueLength = 1000;

        private Builder() {}

        @CanIgnoreReturnValue
        public Builder observationRegistry(ObservationRegistry registry) {
            this.registry = requireNonNull(registry, "registry");
            return this;
        }

        @CanIgnoreReturnValue
        public Builder convention(EffectObservationConvention convention) {
            this.convention = requireNonNull(convention, "convention");
            return this;
        }

        @CanIgnoreReturnValue
        public Builder counters(EffectCounters counters) {
            this.counters = requireNonNull(counters, "counters");
            return this;
        }

        /** How many distinct names, and how many distinct messages, get a series of their own: 1,000 by default. */
        @CanIgnoreReturnValue
        public Builder maxNames(int maxNames) {
            this.maxNames = positive(maxNames, "maxNames");
            return this;
        }

        /** Where a logged value is cut: after 1,000 characters by default. */
        @CanIgnoreReturnValue
        public Builder maxValueLength(int maxValueLength) {
            this.maxValueLength = positive(maxValueLength, "maxValueLength");
            return this;
        }

        public Telemetry build() {
            NameLimit names = new NameLimit("logEntryExit", maxNames);
            NameLimit messages = new NameLimit("tapSLog", maxNames);
            return new Telemetry(
                    new Sinks(
                            registry,
                            convention,
                            counters,
                            names,
                            messages,
                            ConcurrentHashMap.newKeySet(),
                            maxValueLength),
                    LoggerFactory.getLogger("dev.fpspring.effect"));
        }

        private static int positive(int value, String name) {
            if (value < 1) {
                throw new IllegalArgumentException(name + " must be at least 1, but is " + value);
            }
            return value;
        }
    }
}
