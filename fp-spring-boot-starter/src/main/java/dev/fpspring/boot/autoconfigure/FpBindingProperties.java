package dev.fpspring.boot.autoconfigure;

import dev.fpspring.Internal;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits on the request bodies that are bound by a codec or as a Validation.
 *
 * @param maxBodySize Largest body, up to 1GB. A larger one is answered with 413, also when it is chunked.
 * @param maxDepth Deepest nesting of arrays and objects, up to 1000.
 * @param maxNumberLength Most digits of a number. It also bounds the exponent.
 */
@ConfigurationProperties("fp.binding")
@Internal
public record FpBindingProperties(
        @DefaultValue("10MB") DataSize maxBodySize,
        @DefaultValue("500") int maxDepth,
        @DefaultValue("1000") int maxNumberLength) {

    public FpBindingProperties {
        requireWithin(
                "max-body-size", maxBodySize.toBytes(), DataSize.ofGigabytes(1).toBytes());
        // Decoding recurses once for each level, on the request's thread.
        requireWithin("max-depth", maxDepth, 1000);
        requireWithin("max-number-length", maxNumberLength, Integer.MAX_VALUE);
    }

    private static void requireWithin(String property, long value, long max) {
        if (value < 1 || value > max) {
            throw new IllegalArgumentException(
                    "fp.binding." + property + " must be from 1 to " + max + ", not " + value);
        }
    }
}
