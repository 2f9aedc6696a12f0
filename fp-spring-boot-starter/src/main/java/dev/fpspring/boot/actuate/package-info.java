/**
 * The Actuator endpoint {@code effects}, and wrappers from the application's own endpoints. It may use {@code twin},
 * {@code context} and {@code callback}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.actuate;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
