/** Ways to read and change a part of an immutable value. */
@NullMarked
@CheckReturnValue
package dev.fpspring.optics;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
