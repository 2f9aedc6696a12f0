/** The auto-configurations and their properties. */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.autoconfigure;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
