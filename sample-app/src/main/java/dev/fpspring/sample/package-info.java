/** A small order service. */
@NullMarked
@CheckReturnValue
package dev.fpspring.sample;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
