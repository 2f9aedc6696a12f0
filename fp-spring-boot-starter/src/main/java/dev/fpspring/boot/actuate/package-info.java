/** The Actuator endpoint {@code effects}. */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.actuate;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
