package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Limits on meters.
 *
 * @param maxNames How many distinct logEntryExit names, and how many distinct tapSLog messages, get a series of their own. Further ones are measured as "other".
 */
@ConfigurationProperties("fp.observations")
record FpObservationProperties(@DefaultValue("1000") int maxNames) {

    FpObservationProperties {
        if (maxNames < 1) {
            throw new IllegalArgumentException("fp.observations.max-names must be at least 1, but is " + maxNames);
        }
    }
}
