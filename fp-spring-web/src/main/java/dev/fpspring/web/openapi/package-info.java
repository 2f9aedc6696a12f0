/**
 * Makes springdoc describe a wrapped endpoint as its plain twin, with the failures that it declares. It may use {@code
 * twin}, {@code web}, {@code web.problem} and {@code web.binding}, and neither stack.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.openapi;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
