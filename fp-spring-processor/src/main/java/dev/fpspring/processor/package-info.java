/** The annotation processor behind {@code @Optics}. */
@NullMarked
@CheckReturnValue
package dev.fpspring.processor;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
