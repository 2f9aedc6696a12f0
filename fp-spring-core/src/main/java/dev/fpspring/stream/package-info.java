/** Streams of effects. It may use {@code effect} and the packages before that. */
@NullMarked
@CheckReturnValue
package dev.fpspring.stream;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
