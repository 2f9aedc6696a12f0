/**
 * Wrappers as return values of Spring MVC's handlers and routes. It may use {@code handler} and what that uses.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.servlet;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
