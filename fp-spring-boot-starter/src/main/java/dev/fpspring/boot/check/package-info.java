/**
 * What the startup refuses or warns of, because a wrapper would go unopened. It may use {@code twin}, {@code aop} and {@code
 * callback}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.check;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
