/**
 * The Actuator endpoint {@code effects}. It may use {@code twin} and {@code context}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.actuate;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
