/** What Spring MVC and WebFlux share: what a handler's return type wraps, and how a failure becomes a problem. */
@NullMarked
@CheckReturnValue
package dev.fpspring.web;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
