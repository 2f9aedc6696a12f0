/**
 * How a failure becomes a problem: statuses, messages, pointers and invalid input. It may use {@code twin}, and
 * neither web stack.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.problem;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
