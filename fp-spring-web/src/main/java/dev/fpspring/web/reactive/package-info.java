/**
 * Wrappers as return values of WebFlux's handlers and routes, and conversions between effects and Reactor's Mono. It
 * may use {@code handler} and what that uses.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.reactive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
