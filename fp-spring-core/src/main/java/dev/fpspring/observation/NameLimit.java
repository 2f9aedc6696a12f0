package dev.fpspring.observation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/** Keeps names that were built from data from filling a meter registry. */
final class NameLimit {

    private static final Series OVERFLOW = new Series("other");

    private final Map<String, Series> known = new ConcurrentHashMap<>();
    private final String operator;
    private final int limit;
    private volatile boolean full;

    NameLimit(String operator, int limit) {
        this.operator = operator;
        this.limit = limit;
    }

    Series admit(String name) {
        Series series = known.get(name);
        if (series != null) {
            return series;
        }
        return full ? OVERFLOW : add(name);
    }

    private synchronized Series add(String name) {
        if (known.size() < limit || known.containsKey(name)) {
            return known.computeIfAbsent(name, Series::new);
        }
        if (!full) {
            full = true;
            LoggerFactory.getLogger(Telemetry.class)
                    .warn(
                            "{} was given more than {} distinct names, so new ones such as '{}' are measured as '{}'."
                                    + " Use constant names, or raise fp.observations.max-names.",
                            operator,
                            limit,
                            LogText.of(name, 200),
                            OVERFLOW.name());
        }
        return OVERFLOW;
    }
}
