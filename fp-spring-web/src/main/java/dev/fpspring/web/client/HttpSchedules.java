package dev.fpspring.web.client;

import dev.fpspring.effect.EffectTimeoutException;
import dev.fpspring.effect.Schedule;
import java.net.ConnectException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/**
 * Schedules for {@code retry} around an {@link HttpCall}, or a method of {@link HttpServices}.
 *
 * <p>Any request is sent again after 408, 429, 503 or a refused connection, since it was not carried out. After 502, 504, a
 * broken connection or a {@code timeout} inside the retry it may have been, so it is sent again only if its method is
 * idempotent or it has an Idempotency-Key header.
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
        return backoff.retryIf(HttpSchedules::isTransient)
                .delayFrom(error -> ServiceFailures.descriptionOf(error) instanceof UpstreamStatusException refusal
                        ? refusal.retryAfter()
                        : Optional.empty());
    }

    /** Whether these schedules retry after {@code error}. */
    public static boolean isTransient(Exception error) {
        Throwable failure = ServiceFailures.descriptionOf(error);
        if (failure instanceof UpstreamStatusException refusal) {
            return switch (refusal.status().value()) {
                case 408, 429, 503 -> true;
                case 502, 504 -> refusal.isRepeatable();
                default -> false;
            };
        }
        if (failure instanceof UpstreamConnectionException broken) {
            return broken.contains(ConnectException.class)
                    || (broken.isRepeatable() && !broken.contains(CertificateException.class));
        }
        return error instanceof EffectTimeoutException && stoppedOnlyRepeatableCalls(error);
    }

    /** A timeout carries the failures of the steps that it stopped as suppressed exceptions. */
    private static boolean stoppedOnlyRepeatableCalls(Exception timeout) {
        Throwable[] stopped = timeout.getSuppressed();
        return stopped.length > 0
                && Arrays.stream(stopped)
                        .map(ServiceFailures::descriptionOf)
                        .allMatch(error -> error instanceof UpstreamException call && call.isRepeatable());
    }
}
