package dev.fpspring.observation;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/** Keeps names that were built from data from filling a meter registry. */
final class NameLimit {

    private static final String OVERFLOW = "other";

    private final Set<String> known = ConcurrentHashMap.newKeySet();
    private final String operator;
    private final int limit;
    private volatile boolean full;

    NameLimit(String operator, int limit) {
        this.operator = operator;
        this.limit = limit;
    }

    String admit(String name) {
        if (known.contains(name)) {
            return name;
        }
        return full ? OVERFLOW : add(name);
    }

    private synchronized String add(String name) {
        if (known.size() < limit) {
            known.add(name);
        }
        if (known.contains(name)) {
            return name;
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
                            OVERFLOW);
        }
        return OVERFLOW;
    }
}
