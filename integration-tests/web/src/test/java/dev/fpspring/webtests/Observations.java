package dev.fpspring.webtests;

import static org.awaitility.Awaitility.await;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** Keeps the observations that have stopped. */
class Observations implements ObservationHandler<Observation.Context> {

    private final List<Observation.Context> stopped = new CopyOnWriteArrayList<>();

    @Override
    public boolean supportsContext(Observation.Context context) {
        return true;
    }

    @Override
    public void onStop(Observation.Context context) {
        stopped.add(context);
    }

    void clear() {
        stopped.clear();
    }

    /** Waits, because a client can have its response before the server's observation stops. */
    Observation.Context ofRequest(String path) {
        return first(context -> "http.server.requests".equals(context.getName())
                && context.getHighCardinalityKeyValue("http.url").getValue().equals(path));
    }

    Observation.Context first(Predicate<Observation.Context> test) {
        return await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .until(() -> stopped.stream().filter(test).findFirst(), Optional::isPresent)
                .orElseThrow();
    }
}
