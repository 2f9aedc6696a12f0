package dev.fpspring.boot.autoconfigure;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Limits on log records.
 *
 * @param maxValueLength Number of characters after which a value or an error is cut in the records of logEntryExit and tapSLog.
 */
@ConfigurationProperties("fp.logging")
record FpLoggingProperties(@DefaultValue("1000") int maxValueLength) {

    FpLoggingProperties {
        if (maxValueLength < 1) {
            throw new IllegalArgumentException(
                    "fp.logging.max-value-length must be at least 1, but is " + maxValueLength);
        }
    }
}
