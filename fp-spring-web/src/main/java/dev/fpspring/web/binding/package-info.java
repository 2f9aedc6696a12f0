/**
 * Binds request bodies and parameters with codec beans, for both stacks. It may use {@code problem} and {@code web},
 * and neither stack.
 */
@NullMarked
@CheckReturnValue
package dev.fpspring.web.binding;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
