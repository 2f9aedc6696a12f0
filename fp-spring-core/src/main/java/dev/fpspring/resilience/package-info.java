/** Effects under the circuit breaker, the bulkhead and the rate limiter of resilience4j. */
@NullMarked
@CheckReturnValue
package dev.fpspring.resilience;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
