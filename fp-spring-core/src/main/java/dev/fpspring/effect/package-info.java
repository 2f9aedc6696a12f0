/** Lazy descriptions of work, and what runs them: cancellation, resources, retries and structured parallelism. */
@NullMarked
@CheckReturnValue
package dev.fpspring.effect;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
