package dev.fpspring.effect;

import dev.fpspring.observation.Telemetry;
import io.micrometer.observation.Observation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Carries what is bound to the calling thread over to a worker, and leaves the worker as it found it. */
final class Propagation {

    private Propagation() {}

    /** Captures now. The result can run many times, on any threads. */
    static Runnable wrap(Scope scope, Runnable task) {
        Telemetry telemetry = scope.telemetry();
        Observation observation = telemetry.observationRegistry().getCurrentObservation();
        Map<String, String> mdc = MDC.getCopyOfContextMap();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        Runnable decorated = scope.environment().propagation().apply(task);
        return () -> {
            Thread worker = Thread.currentThread();
            Map<String, String> ownMdc = MDC.getCopyOfContextMap();
            ClassLoader ownLoader = worker.getContextClassLoader();
            setMdc(mdc);
            worker.setContextClassLoader(loader);
            Telemetry.Scope reporting = telemetry.openScope();
            try (reporting) {
                if (observation == null) {
                    decorated.run();
                } else {
                    observation.scoped(decorated);
                }
            } finally {
                worker.setContextClassLoader(ownLoader);
                setMdc(ownMdc);
            }
        };
    }

    static void setMdc(@Nullable Map<String, String> entries) {
        if (entries == null) {
            MDC.clear();
        } else {
            MDC.setContextMap(entries);
        }
    }
}
