package dev.fpspring.web.client;

import dev.fpspring.effect.Attempts;
import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Schedule;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Schedules for {@code retry} around an {@link HttpCall}, or a method of {@link HttpServices}.
 *
 * <p>They retry after 408, 429, 502, 503, 504, a broken connection or a {@code timeout} inside the retry. A server may
 * have acted before any of these. So they stop once an attempt has sent a request that is neither idempotent nor has an
 * Idempotency-Key header, unless that request is known not to have arrived.
 */
public final class HttpSchedules {

    private static final Schedule DEFAULT = transientFailures(
                    Schedule.exponential(Duration.ofMillis(200)).jitter(0.25).maxRetries(3))
            .maxElapsed(Duration.ofSeconds(30));

    private HttpSchedules() {}

    /**
     * At most three retries, after about 200, 400 and 800 ms or as Retry-After asks. It gives up at once if the next attempt
     * would start more than 30 seconds after the first.
     */
    public static Schedule transientFailures() {
        return DEFAULT;
    }

    /** Your own delays and limits. Retry-After replaces the delay, however long it is: bound that with {@code maxElapsed} on the result. */
    public static Schedule transientFailures(Schedule backoff) {
        return Attempts.whileRepeatable(
                backoff.retryIf(HttpSchedules::isTransient).delayFrom(HttpSchedules::retryAfter));
    }

    /** Like {@link #transientFailures(Schedule)} for any request, where you know that sending it twice does no harm. */
    public static Schedule assumingIdempotent(Schedule backoff) {
        return backoff.retryIf(error -> isTransient(error, call -> true)).delayFrom(HttpSchedules::retryAfter);
    }

    private static Optional<Duration> retryAfter(Exception error) {
        return ServiceFailures.descriptionOf(error) instanceof UpstreamStatusException refusal
                ? refusal.retryAfter()
                : Optional.empty();
    }

    /** Whether {@code error} is transient, and its request may be sent again. It knows nothing of earlier requests. */
    public static boolean isTransient(Exception error) {
        return isTransient(error, UpstreamException::isRepeatable);
    }

    private static boolean isTransient(Exception error, Predicate<UpstreamException> repeatable) {
        Throwable failure = ServiceFailures.descriptionOf(error);
        if (failure instanceof UpstreamStatusException refusal) {
            return switch (refusal.status().value()) {
                case 408, 429, 502, 503, 504 -> repeatable.test(refusal);
                default -> false;
            };
        }
        if (failure instanceof UpstreamConnectionException broken) {
            return repeatable.test(broken) && !broken.contains(CertificateException.class);
        }
        // A timeout carries the failures of the steps that it stopped as suppressed exceptions.
        Throwable[] stopped = error.getSuppressed();
        return error instanceof EffectTimeoutException
                && stopped.length > 0
                && Arrays.stream(stopped)
                        .map(ServiceFailures::descriptionOf)
                        .allMatch(each -> each instanceof UpstreamException call && repeatable.test(call));
    }
}
