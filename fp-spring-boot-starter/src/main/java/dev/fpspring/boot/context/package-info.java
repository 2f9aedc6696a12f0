/** Contexts from the application's beans. */
@NullMarked
@CheckReturnValue
package dev.fpspring.boot.context;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
