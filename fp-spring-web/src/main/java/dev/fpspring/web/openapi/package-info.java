/**
 * Makes springdoc describe a wrapped endpoint as its plain twin, with the failures that it declares. It may use {@code
 * twin} and {@code web}, and neither stack.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.openapi;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
