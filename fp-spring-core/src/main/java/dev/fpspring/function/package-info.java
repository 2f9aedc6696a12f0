/** Lambdas that may throw, and their composition. */
@NullMarked
@CheckReturnValue
package dev.fpspring.function;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
