package dev.fpspring.boot.autoconfigure;

import dev.fpspring.Internal;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How failures are answered on the web.
 *
 * @param statuses HTTP status, from 400 to 599, for each exception class by its full name. It holds for subclasses too,
 *     and the nearest superclass wins.
 * @param maxViolations Most violations that one problem lists. The rest are counted.
 * @param maxOpenStreams Most streams that are sent at once. A request for one more is a 503.
 */
@ConfigurationProperties("fp.web")
@Internal
public record FpWebProperties(
        @DefaultValue Map<String, Integer> statuses,
        @DefaultValue("100") int maxViolations,
        @DefaultValue("100") int maxOpenStreams) {}
