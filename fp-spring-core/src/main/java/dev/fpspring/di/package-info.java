/** Typed injection by token, with or without Spring. */
@NullMarked
@CheckReturnValue
package dev.fpspring.di;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
