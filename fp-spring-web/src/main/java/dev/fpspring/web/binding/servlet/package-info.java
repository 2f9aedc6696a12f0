/**
 * Puts codec binding into Spring MVC. It may use {@code binding}, {@code handler} and what those use.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding.servlet;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
