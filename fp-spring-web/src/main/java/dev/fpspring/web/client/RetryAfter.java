package dev.fpspring.web.client;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The Retry-After header: a number of seconds, or a date. */
final class RetryAfter {

    private static final Pattern SECONDS = Pattern.compile("[0-9]+");
    private static final BigInteger LONGEST = BigInteger.valueOf(Long.MAX_VALUE);

    private RetryAfter() {}

    static @Nullable Duration parse(HttpHeaders headers, Instant now) {
        String value = headers.getFirst(HttpHeaders.RETRY_AFTER);
        if (value != null && SECONDS.matcher(value).matches()) {
            return Duration.ofSeconds(new BigInteger(value).min(LONGEST).longValue());
        }
        // Counting from the server's own date makes a difference between the two clocks harmless.
        return date(headers, HttpHeaders.RETRY_AFTER)
                .map(until -> Duration.between(date(headers, HttpHeaders.DATE).orElse(now), until))
                .map(wait -> wait.isNegative() ? Duration.ZERO : wait)
                .orElse(null);
    }

    private static Optional<Instant> date(HttpHeaders headers, String name) {
        try {
            return Optional.ofNullable(headers.getFirstZonedDateTime(name)).map(ZonedDateTime::toInstant);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
