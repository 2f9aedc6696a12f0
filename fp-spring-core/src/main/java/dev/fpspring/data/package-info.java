/** Immutable values: results, alternatives, validations, readers, state and ways to combine them. */
@NullMarked
@CheckReturnValue
package dev.fpspring.data;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
