package dev.fpspring.effect;

import java.time.Duration;

/**
 * A retry that is about to wait.
 *
 * @param attempt the number of the attempt that failed, from 1
 * @param error how it failed
 * @param delay the wait before the next attempt
 * @param totalDelay the sum of the waits so far, without {@code delay}
 */
public record RetryStatus(long attempt, Exception error, Duration delay, Duration totalDelay) {}
