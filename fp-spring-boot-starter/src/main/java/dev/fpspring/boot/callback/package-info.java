/**
 * Opens what a method returns when Spring itself is the caller: schedules, events, messages and main effects. It may
 * use {@code twin}, {@code context} and {@code aop}.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.callback;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
