/**
 * What Spring MVC and WebFlux share about a handler: its contexts, its left values and its failed request. It may use
 * {@code twin}, {@code problem} and {@code web}, and neither stack.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.handler;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
