/**
 * Puts codec binding into WebFlux. It may use {@code binding}, {@code handler} and what those use.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding.reactive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
