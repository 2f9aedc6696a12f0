package dev.fpspring.effect;

import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduleTest {

    private final IOException error = new IOException("700");

    private List<Long> delays(Schedule schedule) {
        return LongStream.rangeClosed(1, 4)
                .map(attempt -> schedule.delay(attempt, 0, error))
                .takeWhile(delay -> delay != Schedule.STOP)
                .boxed()
                .toList();
    }

    @Test
    void andTakesTheLongerDelayAndStopsWithEither() {
        Schedule growing = Schedule.exponential(ofNanos(10), 3);
        Schedule flat = Schedule.constant(ofNanos(50)).maxRetries(3);

        assertThat(delays(growing.and(flat))).containsExactly(50L, 50L, 90L).isEqualTo(delays(flat.and(growing)));
    }

    @Test
    void theErrorCanStopItOrSetTheDelay() {
        Schedule schedule = Schedule.constant(ofNanos(1)).maxRetries(2);

        assertThat(delays(schedule.retryIf(IllegalStateException.class::isInstance)))
                .isEmpty();
        assertThat(delays(schedule.retryIf(IOException.class::isInstance).delayFrom(e -> Optional.empty())))
                .containsExactly(1L, 1L);
        assertThat(delays(schedule.delayFrom(e -> Optional.of(ofNanos(Long.parseLong(e.getMessage()))))))
                .containsExactly(700L, 700L);
    }

    @Test
    void jitterSpreadsWithinItsFraction() {
        Schedule schedule = Schedule.constant(ofNanos(1000)).jitter(0.2);

        assertThat(Stream.generate(() -> schedule.delay(1, 0, error))
                        .limit(1000)
                        .toList())
                .allMatch(delay -> delay >= 800 && delay <= 1200)
                .anyMatch(delay -> delay < 900)
                .anyMatch(delay -> delay > 1100);
    }

    @Test
    void hugeDelaysSaturate() {
        assertThat(Schedule.exponential(ofNanos(1)).delay(10_000, 0, error)).isEqualTo(Long.MAX_VALUE);
        assertThat(Schedule.exponential(Duration.ZERO).delay(10_000, 0, error)).isZero();
        assertThat(Schedule.exponential(ofNanos(1))
                        .maxElapsed(Duration.ofDays(1))
                        .delay(10_000, 5, error))
                .isEqualTo(Schedule.STOP);
    }

    @Test
    void badArgumentsAreNamed() {
        Schedule schedule = Schedule.constant(Duration.ZERO);

        assertThatThrownBy(() -> Schedule.constant(ofNanos(-1))).hasMessageContaining("delay must not be negative");
        assertThatThrownBy(() -> Schedule.exponential(Duration.ZERO, Double.NaN))
                .hasMessageContaining("factor must be at least 1");
        assertThatThrownBy(() -> schedule.maxRetries(-1)).hasMessageContaining("retries must not be negative");
        assertThatThrownBy(() -> schedule.jitter(2)).hasMessageContaining("between 0 and 1");
    }
}
