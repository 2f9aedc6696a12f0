/** Effects and results as return values of WebFlux handlers, and conversions between effects and Reactor's Mono. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.reactive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
