/** Placing, reading and changing orders. */
@NullMarked
@CheckReturnValue
package dev.fpspring.sample.order;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
